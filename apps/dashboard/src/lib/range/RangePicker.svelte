<script lang="ts">
import { formatSpan } from '../format/times.ts'
import { dialogs, setParams } from '../kit/index.ts'
import PeriodMenu from './PeriodMenu.svelte'
import RangeDialog from './RangeDialog.svelte'
import { chosenPreset, customRange, DEFAULT_PRESET, PRESETS } from './range.ts'

/** `anyTime` is for lists, which start without a range. */
let { anyTime }: { anyTime?: boolean } = $props()

const ANY_TIME = { value: undefined, label: 'Any time' }

const custom = $derived(customRange())
const preset = $derived(chosenPreset() ?? (anyTime ? ANY_TIME : DEFAULT_PRESET))
const title = $derived(custom ? formatSpan(custom.from, custom.to) : preset.label)

const groups = $derived([
  [...(anyTime ? [ANY_TIME] : []), ...PRESETS].map(({ value, label }) => ({
    label,
    checked: !custom && value === preset.value,
    run: () => setParams({ range: value, from: undefined, to: undefined }),
  })),
  [{ label: 'Custom range…', checked: custom !== undefined, run: () => dialogs.open(RangeDialog, {}) }],
])
</script>

<PeriodMenu {title} {groups} />
