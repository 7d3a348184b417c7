<script lang="ts">
import CircleCheck from '@lucide/svelte/icons/circle-check'
import { formatCount } from '$lib/format/numbers.ts'
import Badge from '$lib/kit/Badge.svelte'
import Card from '$lib/kit/Card.svelte'
import Loaded from '$lib/kit/Loaded.svelte'
import Time from '$lib/kit/Time.svelte'
import { now } from '$lib/state/clock.ts'
import { Query } from '$lib/state/query.svelte.ts'
import { api, type Outputs, REFRESH } from '../api.ts'
import { keyName } from '../keys/key.ts'

type Refusal = Outputs['refusals']['data'][number]

const MOST = 100

const refusals = new Query(() => api.refusals.query({ limit: MOST }), REFRESH)

/** One line for each cause and key, so that a burst does not bury the rest. Newest first. */
function gather(list: Refusal[]): { last: Refusal; count: number; endpoints: Set<string> }[] {
  const groups = new Map<string, ReturnType<typeof gather>[number]>()
  for (const refusal of list) {
    const cause = `${refusal.keySuffix} ${refusal.message}`
    const group = groups.get(cause) ?? { last: refusal, count: 0, endpoints: new Set() }
    group.count++
    group.endpoints.add(refusal.endpoint)
    groups.set(cause, group)
  }
  return [...groups.values()]
}

/** A limit that never resets does so in the year 9999. */
const reopens = (at: string | null): boolean =>
  at !== null && Date.parse(at) > now() && !at.startsWith('9999')
</script>

<Card
  title="Recent refusals"
  description={refusals.data?.data.length === MOST
    ? `Why your last ${MOST} refused requests were turned away.`
    : 'Why requests were turned away in the last 7 days.'}
  flush
>
  <Loaded query={refusals} lines={2} quiet>
    {#snippet children({ data })}
      {#if data.length === 0}
        <p class="text-muted flex items-center gap-2 p-4">
          <CircleCheck size={15} class="text-good" />None were refused.
        </p>
      {:else}
        <ul aria-label="Refusals" class="divide-y">
          {#each gather(data) as { last, count, endpoints } (last.id)}
            <li class="flex items-baseline justify-between gap-x-4 gap-y-1 px-4 py-3 max-sm:flex-col">
              <div class="min-w-0 wrap-anywhere">
                <p>
                  <span class="font-medium">{last.message}</span>
                  {#if reopens(last.resetsAt)}
                    It resets <Time at={last.resetsAt} />.
                  {/if}
                </p>
                <p class="text-muted mt-0.5 text-xs">
                  <code>{last.endpoint}</code>
                  {endpoints.size > 1 ? `and ${endpoints.size - 1} more` : ''}
                  {last.keySuffix ? `· ${keyName({ name: last.keyName, keySuffix: last.keySuffix })}` : ''}
                  {last.ip ? `· ${count > 1 ? 'last ' : ''}from ${last.ip}` : ''}
                </p>
              </div>
              <p class="text-muted flex shrink-0 items-center gap-2 text-xs">
                {#if count > 1}
                  <Badge>{formatCount(count)} times</Badge>
                {/if}
                <Time at={last.at} />
              </p>
            </li>
          {/each}
        </ul>
      {/if}
    {/snippet}
  </Loaded>
</Card>
