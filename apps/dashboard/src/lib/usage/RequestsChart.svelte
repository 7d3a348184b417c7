<script lang="ts">
import type { Outputs } from '../api.ts'
import Chart from '../charts/Chart.svelte'
import { formatCompact, formatCount } from '../format/numbers.ts'

let { points }: { points: Outputs['usage']['series']['points'] } = $props()
</script>

<Chart
  label="Requests over time"
  kind="bars"
  times={points.map(({ at }) => Date.parse(at))}
  series={[
    { label: 'Succeeded', colour: 'brand', values: points.map(({ success }) => success) },
    { label: 'Refused', colour: 'amber', values: points.map(({ refused }) => refused) },
    { label: 'Failed in the API', colour: 'red', values: points.map(({ failed }) => failed) },
  ]}
  format={(count) => formatCount(count ?? 0)}
  formatTick={formatCompact}
  empty="No requests in this period"
/>
