<script lang="ts">
import type { Outputs } from '../api.ts'
import Chart from '../charts/Chart.svelte'
import { formatMs } from '../format/numbers.ts'

let { points }: { points: Outputs['usage']['series']['points'] } = $props()
</script>

<Chart
  label="Latency over time"
  kind="lines"
  times={points.map(({ at }) => Date.parse(at))}
  series={[
    { label: 'Median', colour: 'brand', values: points.map(({ p50 }) => p50) },
    { label: 'p95', colour: 'teal', values: points.map(({ p95 }) => p95) },
    { label: 'p99', colour: 'grey', values: points.map(({ p99 }) => p99) },
  ]}
  format={formatMs}
  formatTick={formatMs}
  empty="No timed requests in this period"
/>
