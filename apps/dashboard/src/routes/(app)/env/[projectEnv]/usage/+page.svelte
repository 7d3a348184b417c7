<script lang="ts">
import Chart from '$lib/charts/Chart.svelte'
import { formatCompact, formatCount } from '$lib/format/numbers.ts'
import { formatDays } from '$lib/format/times.ts'
import { Card, dialogs, Loaded, Notice, Page, Query, Stat, setParams } from '$lib/kit/index.ts'
import PeriodMenu from '$lib/range/PeriodMenu.svelte'
import { useScope } from '$lib/shell/environment.ts'
import ExportLink from '$lib/usage/ExportLink.svelte'
import { formatUnits, UNKNOWN_UNITS } from '$lib/usage/units.ts'
import ClientsUsage from './ClientsUsage.svelte'
import DatesDialog from './DatesDialog.svelte'
import { loadUsage } from './load.ts'
import { currentPeriod, type Period, PRESETS } from './period.ts'

const { projectEnv, timeZone } = useScope()

// As text, so that searching, sorting and paging, which change the URL too, load nothing.
const chosen = $derived(JSON.stringify(currentPeriod(timeZone)))
const period: Period = $derived(JSON.parse(chosen))
const usage = new Query(() => loadUsage(projectEnv, timeZone, period))

const days = $derived('cycle' in period ? "Each client's own cycle" : formatDays(period.from, period.to))
const groups = $derived([
  Object.entries(PRESETS).map(([value, label]) => ({
    label,
    checked: value === period.preset,
    run: () => setParams({ period: value, from: undefined, to: undefined }),
  })),
  [{ label: 'Choose dates…', checked: !period.preset, run: () => dialogs.open(DatesDialog, {}) }],
])
</script>

<Page title="Usage" description="What each client used, to bill from. {days}, in {timeZone}.">
  {#snippet actions()}
    <PeriodMenu title={period.preset ? PRESETS[period.preset] : days} {groups} />
    {#if 'cycle' in period}
      <ExportLink name="cycles" query={{ cycle: period.cycle }} />
    {:else}
      <ExportLink name="usage" query={{ from: period.from, to: period.to, interval: 'all' }} />
    {/if}
  {/snippet}
  <Loaded query={usage} lines={12}>
    {#snippet children({ clients, totals, points })}
      <div class="flex flex-col gap-4">
        {#if totals.units === null}
          <Notice tone="warn"
            >{UNKNOWN_UNITS} They are unknown where requests were counted before the upgrade that brought
            them, and have left the log since.</Notice
          >
        {/if}
        <dl class="grid grid-cols-2 gap-3 md:grid-cols-4 md:gap-4">
          <Stat label="Units" value={formatUnits(totals.units)} note="After refunds and settling" />
          <Stat label="Overage" value={formatCount(totals.overage)} note="Beyond soft limits" />
          <Stat
            label="Requests"
            value={formatCount(totals.requests)}
            note="{formatCount(totals.refused)} refused"
          />
          <Stat
            label="Clients"
            value={formatCount(clients.filter(({ requests }) => requests > 0).length)}
            note="With requests"
          />
        </dl>
        {#if points.length > 0}
          <Card
            title="Units per day"
            description={'cycle' in period
              ? 'Of all clients, on every day that any of these cycles covers.'
              : undefined}
          >
            <Chart
              label="Units per day"
              kind="bars"
              times={points.map(({ at }) => Date.parse(at))}
              daysIn={timeZone}
              series={[{ label: 'Units', colour: 'brand', values: points.map(({ units }) => units) }]}
              format={formatUnits}
              formatTick={formatCompact}
              empty={totals.units === null ? 'Units are unknown' : 'No units in this period'}
            />
          </Card>
        {/if}
        <ClientsUsage {clients} byCycle={'cycle' in period} />
      </div>
    {/snippet}
  </Loaded>
</Page>
