<script lang="ts">
import { WINDOWS } from '@apikee/protocol/messages'
import type { Outputs } from '../api.ts'
import { formatCount } from '../format/numbers.ts'
import { Meter, Time } from '../kit/index.ts'

let { use }: { use: Outputs['client']['get']['rateLimits'] } = $props()
</script>

<ul class="grid grid-cols-[repeat(auto-fit,minmax(min(16rem,100%),1fr))] gap-x-8 gap-y-4">
  {#each WINDOWS as window (window)}
    {@const { count, max, resetsAt } = use[window]}
    {#if max !== undefined}
      <li class="relative flex flex-col gap-1.5">
        <p class="flex justify-between gap-2">
          <span class="font-medium">Per {window}</span>
          <span class="tabular-nums"
            >{formatCount(count)} <span class="text-muted">/ {formatCount(max)}</span></span
          >
        </p>
        <Meter label="Use of the limit per {window}" value={count} {max} />
        <p class="text-muted text-xs">
          Resets <Time at={resetsAt} /> · <Time at={resetsAt} format="minute" />
        </p>
      </li>
    {/if}
  {/each}
</ul>
