<script lang="ts">
import { REASON_STATUS } from '@apikee/protocol/reasons'
import { api } from '$lib/api.ts'
import { formatCount, plural } from '$lib/format/numbers.ts'
import { Badge, Card, Loaded, Query, Time } from '$lib/kit/index.ts'
import { WHOSE } from '$lib/limits/limits.ts'
import { useScope } from '$lib/shell/environment.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'
import Blocker from './Blocker.svelte'
import { causeOf, remedyFor } from './remedies.ts'

let { clientId }: { clientId: string } = $props()

const { projectEnv, href } = useScope()

const query = new Query(() => api.client.refusals.query({ projectEnv, clientId }), { every: () => 10_000 })
</script>

{#if query.failure || query.data?.now.length || query.data?.total}
  <Card title="Why requests are refused" flush>
    <Loaded {query}>
      {#snippet children({ now, total, recent })}
        {@const listed = recent.reduce((sum, { count }) => sum + count, 0)}
        <section aria-label="Now" class="flex flex-col gap-2 px-4 py-3">
          <h3 class="text-muted text-xs font-medium">Now</h3>
          {#each now as blocker}
            <Blocker {blocker} />
          {:else}
            <p>Its status, limits and credits let requests pass.</p>
          {/each}
        </section>
        {#if total > 0}
          <section aria-label="In the last day" class="border-t px-4 py-3">
            <h3 class="text-muted text-xs font-medium">
              In the last day: {plural(total, 'refusal')}{listed < total
                ? `, of which ${formatCount(listed)} are listed`
                : ''}
            </h3>
            <ul class="mt-2 flex flex-col gap-3">
              {#each recent as group}
                {@const { reason, limitName, limitOwner } = group}
                <li class="grid gap-x-4 gap-y-1 wrap-anywhere sm:grid-cols-[1fr_auto]">
                  <p class="min-w-0">
                    <Badge tone="warn">{REASON_STATUS[reason]} {REFUSALS[reason].label}</Badge>
                    {limitName && limitOwner
                      ? `There was no room in ${WHOSE[limitOwner]} limit “${limitName}”.`
                      : causeOf(group)}
                    <span class="text-muted">{remedyFor(reason, limitOwner)}</span>
                  </p>
                  <p class="text-muted whitespace-nowrap">
                    <a class="link" href={href('/logs', { client: clientId, outcome: reason, range: '24h' })}
                      >{plural(group.count, 'request')}</a
                    >
                    ·
                    <Time at={group.lastAt} />
                  </p>
                </li>
              {/each}
            </ul>
          </section>
        {/if}
      {/snippet}
    </Loaded>
  </Card>
{/if}
