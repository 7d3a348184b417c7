<script lang="ts">
import { PERIODS } from '@apikee/protocol/messages'
import ChevronDown from '@lucide/svelte/icons/chevron-down'
import ChevronRight from '@lucide/svelte/icons/chevron-right'
import Trash from '@lucide/svelte/icons/trash-2'
import { formatTime, shownZone } from '../format/times.ts'
import { capitalize } from '../format/words.ts'
import { typedTime } from '../format/zoned.ts'
import { Badge, Button, Field } from '../kit/index.ts'
import { getSubmission } from '../state/submission.svelte.ts'
import { describePeriod, describeSize, hasLapsed, type Limit } from './limits.ts'
import { nameOf, type TypedLimit } from './typed.ts'

interface Props {
  at: string
  typed: TypedLimit
  /** The template's limit of the same name. */
  replaces?: Limit
  remove(): void
}

const OPTIONS = ['routes', 'counts', 'burst', 'alertAt', 'until']
const PERIOD_OPTIONS = PERIODS.map((value) => ({ value, label: capitalize(describePeriod(value)) }))
const COUNTS = [
  { value: 'units', label: 'Units: what requests cost' },
  { value: 'requests', label: 'Requests, whatever they cost' },
]
const WHEN_SPENT = [
  { value: 'refuse', label: 'Refuse with 429' },
  { value: 'admit', label: 'Soft: admit, count overage' },
]

let { at, typed = $bindable(), replaces, remove }: Props = $props()

const submission = getSubmission()
let isOpen = $state(false)

$effect.pre(() => {
  if (OPTIONS.some((part) => submission.errorAt(at + part))) isOpen = true
})

const lapsesAt = $derived(typedTime(typed.until))
const isLapsed = $derived(hasLapsed({ until: lapsesAt }))
const until = $derived(lapsesAt && formatTime(lapsesAt, 'minute'))
const summary = $derived(
  [
    typed.routes.trim().replaceAll('\n', ', '),
    typed.counts === 'requests' && 'counts requests',
    typed.burst && `bursts of ${typed.burst}`,
    typed.whenSpent === 'admit' && 'soft',
    typed.alertAt && `alerts: ${typed.alertAt}`,
    !replaces && !isLapsed && until && `until ${until}`,
  ]
    .filter(Boolean)
    .join(' · '),
)
</script>

{#snippet untilField()}
  <Field
    name="{at}until"
    label="Lapses on"
    type="datetime-local"
    optional
    hint="In {shownZone()} time."
    bind:value={typed.until}
  />
{/snippet}

<fieldset aria-label="{nameOf(typed)} limit" class="relative flex min-w-0 flex-col gap-2 px-3 py-2.5">
  {#if isLapsed || replaces || typed.isLifted}
    <p class="text-muted pr-8 text-xs wrap-anywhere">
      {#if isLapsed}
        <Badge>Lapsed</Badge>
        on {until}.
        {replaces ? `The template's ${describeSize(replaces)} applies.` : 'It no longer applies.'}
      {:else}
        <Badge tone="accent">{typed.isLifted ? 'Lifted' : 'Override'}</Badge>
        {replaces ? `The template has ${describeSize(replaces)}.` : 'No limit of this name applies.'}
        {replaces && until ? `That applies again from ${until}.` : ''}
      {/if}
    </p>
  {/if}
  {#if typed.isLifted}
    <div class="grid items-center gap-3 pr-9 sm:grid-cols-2">
      <p class="font-medium wrap-anywhere">{typed.name}: unlimited</p>
      {@render untilField()}
    </div>
  {:else}
    <div class="grid grid-cols-2 gap-x-3 gap-y-2 pr-9 sm:grid-cols-3">
      <Field name="{at}limit" label="Limit" inputmode="numeric" bind:value={typed.limit} />
      <Field name="{at}per" label="Period" options={PERIOD_OPTIONS} bind:value={typed.per} />
      <div class="max-sm:col-span-2">
        <Field name="{at}name" label="Called" placeholder={typed.per} bind:value={typed.name} />
      </div>
      <!-- An override is often for a while, so its end is not hidden among the options. -->
      {#if replaces}
        <div class="col-span-2">{@render untilField()}</div>
      {/if}
    </div>
    <button
      type="button"
      class="text-muted hover:text-ink flex min-h-6 max-w-full items-center gap-1 self-start rounded text-left text-xs"
      aria-expanded={isOpen}
      onclick={() => (isOpen = !isOpen)}
    >
      {#if isOpen}
        <ChevronDown size={14} class="shrink-0" />
      {:else}
        <ChevronRight size={14} class="shrink-0" />
      {/if}
      <span class="wrap-anywhere">Options{summary && !isOpen ? `: ${summary}` : ''}</span>
    </button>
    <div class="grid gap-3 sm:grid-cols-2" hidden={!isOpen}>
      <div class="sm:col-span-2">
        <Field
          name="{at}routes"
          label="Routes"
          mono
          rows={2}
          placeholder="Every route"
          hint="One on each line, such as POST /reports or /search/*. They share the limit."
          bind:value={typed.routes}
        />
      </div>
      <Field name="{at}counts" label="Counts" options={COUNTS} bind:value={typed.counts} />
      <Field name="{at}soft" label="When it is spent" options={WHEN_SPENT} bind:value={typed.whenSpent} />
      <Field
        name="{at}burst"
        label="Burst"
        inputmode="numeric"
        optional
        hint="The most at once. The limit then refills evenly."
        bind:value={typed.burst}
      />
      <Field
        name="{at}alertAt"
        label="Alert at (%)"
        placeholder={typed.per === 'second' || typed.per === 'minute' || typed.burst ? 'none' : '80, 100'}
        optional
        hint="Each sends a webhook event. Or write none."
        bind:value={typed.alertAt}
      />
      {#if !replaces}
        {@render untilField()}
      {/if}
    </div>
  {/if}
  <Button
    variant="ghost"
    icon={Trash}
    class="absolute top-2 right-2"
    aria-label="Remove"
    title={replaces ? "Go back to the template's limit" : 'Remove this limit'}
    onclick={remove}
  />
</fieldset>
