<script lang="ts">
import type { Reason } from '@apikee/protocol/reasons'
import { api } from '$lib/api.ts'
import AttentionCard from '$lib/attention/AttentionCard.svelte'
import { clientLabel } from '$lib/clients/label.ts'
import { formatCompact } from '$lib/format/numbers.ts'
import { BarList, Card, Loaded, Notice, Page, Query } from '$lib/kit/index.ts'
import RangePicker from '$lib/range/RangePicker.svelte'
import { currentRange, rangeParams } from '$lib/range/range.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import LatencyChart from '$lib/usage/LatencyChart.svelte'
import RequestsChart from '$lib/usage/RequestsChart.svelte'
import { REFUSALS } from '$lib/usage/reasons.ts'
import Totals from '$lib/usage/Totals.svelte'
import { describeUnits } from '$lib/usage/units.ts'
import NeedsAttention from './NeedsAttention.svelte'
import SharedLimits from './SharedLimits.svelte'

const REFRESH_MS = 10_000
const TOP = 6

const { projectEnv, href } = useScope()

const overview = new Query(() => api.usage.overview.query({ projectEnv, ...currentRange() }), {
  every: () => REFRESH_MS,
})
const firstPage = new Query(() => api.log.list.query({ projectEnv, limit: 1 }))
const isUnused = $derived(firstPage.data?.data.length === 0 && overview.data?.totals.total === 0)
</script>

<Page title="Overview" description="Traffic through {projectEnv}.">
  {#snippet actions()}
    <RangePicker />
  {/snippet}
  <AttentionCard {projectEnv} />
  {#if isUnused && session.can('write')}
    <Notice
      >The log of this environment is empty. <a class="link" href="/start">Connect your API</a> to see its
      requests here.</Notice
    >
  {/if}
  <Loaded query={overview} lines={12}>
    {#snippet children(usage)}
      <div class="flex flex-col gap-4">
        <Totals totals={usage.totals} />
        <div class="grid gap-4 xl:grid-cols-[3fr_2fr]">
          <Card title="Requests per {usage.interval}"><RequestsChart points={usage.points} /></Card>
          <Card title="Latency"><LatencyChart points={usage.points} /></Card>
        </div>
        <div class="grid gap-4 md:grid-cols-2 xl:grid-cols-[4fr_4fr_3fr]">
          <Card title="Top clients">
            <BarList
              empty="No client called in this period."
              items={usage.topClients.slice(0, TOP).map(({ id, label, tenant, total, units }) => ({
                label: clientLabel({ name: label, tenant }),
                value: total,
                note: describeUnits(units, formatCompact),
                href: href(`/clients/${id}`, rangeParams()),
              }))}
            />
          </Card>
          <Card title="Top endpoints">
            <BarList
              mono
              empty="No endpoint was called in this period."
              items={usage.topEndpoints.slice(0, TOP).map(({ id, total, units }) => ({
                label: endpointLabel(id),
                value: total,
                note: describeUnits(units, formatCompact),
                href: href('/logs', { endpoint: id, ...rangeParams() }),
              }))}
            />
          </Card>
          <Card title="Refusals by reason">
            <BarList
              tone="warn"
              empty="Nothing was refused in this period."
              items={usage.refusals.map(({ id, total }) => ({
                label: REFUSALS[id as Reason].label,
                value: total,
                href: href('/logs', { outcome: id, ...rangeParams() }),
              }))}
            />
          </Card>
        </div>
        <NeedsAttention clients={usage.clientsNearLimit} keys={usage.keysNearExpiry} />
        <SharedLimits refreshMs={REFRESH_MS} />
      </div>
    {/snippet}
  </Loaded>
</Page>
