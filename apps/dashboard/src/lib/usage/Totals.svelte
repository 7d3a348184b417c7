<script lang="ts">
import type { Outputs } from '../api.ts'
import { formatCount, formatMs, formatShare } from '../format/numbers.ts'
import { Stat } from '../kit/index.ts'
import { formatUnits } from './units.ts'

let { totals }: { totals: Outputs['usage']['series']['totals'] } = $props()

const share = (part: number, text: string): string =>
  totals.total === 0 ? '' : `${formatShare(part, totals.total)} ${text}`
</script>

<dl class="grid grid-cols-2 gap-3 max-xl:*:last:col-span-2 md:grid-cols-3 md:gap-4 xl:grid-cols-5">
  <Stat label="Requests" value={formatCount(totals.total)} note={share(totals.success, 'succeeded')} />
  <Stat label="Units" value={formatUnits(totals.units)} note="What the requests cost" />
  <Stat label="Refused" value={formatCount(totals.refused)} note={share(totals.refused, 'of requests')} />
  <Stat
    label="Failed in the API"
    value={formatCount(totals.failed)}
    note={share(totals.failed, 'of requests')}
  />
  <Stat
    label="Median latency"
    value={formatMs(totals.p50)}
    note={totals.p50 === null ? '' : `p95 ${formatMs(totals.p95)} · p99 ${formatMs(totals.p99)}`}
  />
</dl>
