<script lang="ts">
import { api, type Outputs } from '$lib/api.ts'
import { writeJsonObject } from '$lib/format/input.ts'
import { formatMs, formatShare, plural } from '$lib/format/numbers.ts'
import { Button, Code, Dialog, Loaded, Query } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import LatencyChart from '$lib/usage/LatencyChart.svelte'
import RequestsChart from '$lib/usage/RequestsChart.svelte'
import { describeUnits } from '$lib/usage/units.ts'

let { endpoint }: { endpoint: Outputs['endpoint']['get'] } = $props()

const { projectEnv, href } = useScope()

const usage = new Query(() => api.usage.series.query({ projectEnv, methodPath: endpoint.method_path }))
const documents = $derived(
  Object.entries({ Request: endpoint.request, Response: endpoint.response, Metadata: endpoint.metadata })
    .map(([label, value]) => ({ label, code: writeJsonObject(value) }))
    .filter(({ code }) => code),
)
</script>

<Dialog title={endpointLabel(endpoint.method_path)} description={endpoint.description ?? undefined} sheet>
  <div class="flex flex-col gap-4">
    <Button class="self-start" href={href('/logs', { endpoint: endpoint.method_path })}>View logs</Button>
    <Loaded query={usage} lines={10}>
      {#snippet children({ points, totals })}
        <h3 class="font-semibold">Requests in the last 24 hours</h3>
        <p class="text-muted mb-2 text-xs">
          {plural(totals.total, 'request')} · {describeUnits(totals.units)} ·
          {formatShare(totals.success, totals.total)} succeeded
        </p>
        <RequestsChart {points} />
        <h3 class="mt-6 font-semibold">Latency</h3>
        <p class="text-muted mb-2 text-xs">
          Median {formatMs(totals.p50)} · p95 {formatMs(totals.p95)} · p99 {formatMs(totals.p99)}
        </p>
        <LatencyChart {points} />
      {/snippet}
    </Loaded>
    {#each documents as { label, code } (label)}
      <Code {label} {code} />
    {/each}
  </div>
</Dialog>
