<script lang="ts">
import { formatCount } from '$lib/format/numbers.ts'
import { capitalize } from '$lib/format/words.ts'
import Badge from '$lib/kit/Badge.svelte'
import Meter from '$lib/kit/Meter.svelte'
import Time from '$lib/kit/Time.svelte'
import { describePeriod, type LimitInForce } from '$lib/limits/limits.ts'

let { limits }: { limits: LimitInForce[] } = $props()

const titleOf = ({ name, window }: LimitInForce): string =>
  capitalize(name === window ? describePeriod(window) : name)

function termsOf({ window, limit, counts, routes, burst, soft }: LimitInForce): string {
  const size = `${formatCount(limit)} ${counts} ${describePeriod(window)}`
  return [
    size,
    burst && `bursts of ${formatCount(burst)}`,
    routes && `for ${routes.join(', ')}`,
    soft && 'requests past it still go through',
  ]
    .filter(Boolean)
    .join(' · ')
}
</script>

<ul class="grid grid-cols-[repeat(auto-fit,minmax(min(15rem,100%),1fr))] gap-x-8 gap-y-5">
  {#each limits as each (each.owner + each.name)}
    {@const { window, used, remaining, overage, resetsAt, burst, soft, until } = each}
    {@const max = each.limit && (burst ?? each.limit)}
    <li class="relative flex flex-col gap-1.5">
      <p class="flex min-h-5 flex-wrap items-center gap-x-2">
        <span class="min-w-0 font-medium wrap-anywhere">{titleOf(each)}</span>
        {#if soft && overage > 0}
          <Badge tone="warn">{formatCount(overage)} over</Badge>
        {:else if !soft && remaining === 0}
          <Badge tone="bad">Used up</Badge>
        {/if}
        <span class="ml-auto tabular-nums"
          >{formatCount(used)} <span class="text-muted">of {formatCount(max)}</span></span
        >
      </p>
      <Meter label="Use of the limit {titleOf(each)}" value={used} {max} />
      <div class="text-muted text-xs wrap-anywhere">
        <p>
          {#if window === 'total'}
            Never resets
          {:else if burst && used === 0}
            Refills evenly
          {:else}
            {burst ? 'Full again' : 'Resets'} <Time at={resetsAt} />
            {#if window !== 'second' && window !== 'minute'}
              · <Time at={resetsAt} format="minute" />
            {/if}
          {/if}
        </p>
        <p>{capitalize(termsOf(each))}</p>
        {#if until}
          <p>Applies until <Time at={until} format="minute" /></p>
        {/if}
      </div>
    </li>
  {/each}
</ul>
