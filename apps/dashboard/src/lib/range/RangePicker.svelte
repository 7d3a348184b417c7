<script lang="ts">
import Calendar from '@lucide/svelte/icons/calendar'
import ChevronDown from '@lucide/svelte/icons/chevron-down'
import { formatSpan } from '../format/times.ts'
import { dialogs, Menu, setParams } from '../kit/index.ts'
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

<Menu
  label="Time range: {title}"
  {groups}
  align="end"
  class="control hover:bg-wash flex w-auto items-center gap-2 whitespace-nowrap"
>
  <Calendar size={14} class="text-muted shrink-0" />
  <span class="grow truncate text-left">{title}</span>
  <ChevronDown size={14} class="text-muted shrink-0" />
</Menu>
