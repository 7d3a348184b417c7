<script lang="ts">
import { formatCount } from '../format/numbers.ts'
import { capitalize } from '../format/words.ts'
import { Badge, Meter, Time } from '../kit/index.ts'
import {
  describePeriod,
  describeSize,
  hasLapsed,
  type Limit,
  type LimitInForce,
  traitsOf,
  WHOSE,
} from './limits.ts'

interface Props {
  limits: LimitInForce[]
  /** The subject's own items, of which the lifted and the lapsed are shown too. */
  items?: Limit[]
  /** The template's limits, to mark those that a client replaces. */
  plan?: Limit[]
  withOwner?: boolean
}

let { limits, items = [], plan = [], withOwner }: Props = $props()

const inPlan = (name: string): Limit | undefined => plan.find((item) => item.name === name)

const titleOf = (name: string, per = inPlan(name)?.per): string =>
  name === per ? capitalize(describePeriod(per)) : name

function notesOf(each: LimitInForce): string[] {
  const { owner, name, window, limit, burst } = each
  const replaced = owner === 'client' ? inPlan(name) : undefined
  return [
    withOwner && `${WHOSE[owner]} limit`,
    (name !== window || burst) && describeSize({ limit, per: window }),
    ...traitsOf({ ...each, soft: false }),
    replaced && `the template has ${describeSize(replaced)}`,
  ].filter((note) => typeof note === 'string')
}
</script>

<ul class="grid grid-cols-[repeat(auto-fill,minmax(min(16rem,100%),1fr))] gap-x-8 gap-y-4">
  {#each limits as each (each.owner + each.name)}
    {@const { name, owner, window, used, overage, resetsAt, burst, soft, until } = each}
    {@const max = each.limit && (burst ?? each.limit)}
    {@const notes = notesOf(each)}
    <li class="relative flex flex-col gap-1.5">
      <p class="flex min-h-5 flex-wrap items-center gap-x-2">
        <span class="font-medium wrap-anywhere">{titleOf(name, window)}</span>
        {#if owner === 'client' && !withOwner}
          <Badge tone="accent">{inPlan(name) ? 'Override' : 'Own'}</Badge>
        {/if}
        {#if soft}
          <Badge>Soft</Badge>
        {/if}
        <span class="ml-auto tabular-nums"
          >{formatCount(used)} <span class="text-muted">/ {formatCount(max)}</span></span
        >
      </p>
      <Meter label="Use of the limit {name}" value={used} {max} />
      <div class="text-muted text-xs wrap-anywhere">
        <p>
          {#if overage > 0}
            <span class="text-bad font-medium">{formatCount(overage)} over</span>
            ·
          {/if}
          {#if window === 'total'}
            Never resets
          {:else if burst && used === 0}
            Refills evenly
          {:else}
            {burst ? 'Refilled' : 'Resets'} <Time at={resetsAt} /> · <Time at={resetsAt} format="minute" />
          {/if}
        </p>
        {#if notes.length > 0}
          <p>{capitalize(notes.join(' · '))}</p>
        {/if}
        {#if until}
          <p>Lapses on <Time at={until} format="minute" /></p>
        {/if}
      </div>
    </li>
  {/each}
  {#each items.filter((item) => item.limit === null || hasLapsed(item)) as item (item.name)}
    <li class="flex flex-col gap-1.5">
      <p class="flex flex-wrap items-center gap-x-2">
        <span class="font-medium wrap-anywhere">{titleOf(item.name, item.per)}</span>
        <Badge tone={hasLapsed(item) ? 'neutral' : 'accent'}>{hasLapsed(item) ? 'Lapsed' : 'Lifted'}</Badge>
      </p>
      <p class="text-muted text-xs">
        {hasLapsed(item) ? `Was ${describeSize(item)}` : 'Unlimited'}
        {#if item.until}
          until <Time at={item.until} format="minute" />
        {/if}
      </p>
    </li>
  {/each}
</ul>
