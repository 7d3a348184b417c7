<script lang="ts">
import Download from '@lucide/svelte/icons/download'
import Chart from '$lib/charts/Chart.svelte'
import { formatCompact, formatCount } from '$lib/format/numbers.ts'
import Card from '$lib/kit/Card.svelte'
import { download } from '$lib/kit/download.ts'
import Loaded from '$lib/kit/Loaded.svelte'
import Menu from '$lib/kit/Menu.svelte'
import Select from '$lib/kit/Select.svelte'
import { DEFAULT_COLOUR, isWarm } from '$lib/portal/palette.ts'
import { toFailure } from '$lib/state/failure.ts'
import { Query } from '$lib/state/query.svelte.ts'
import { toasts } from '$lib/state/toasts.svelte.ts'
import { formatUnits } from '$lib/usage/units.ts'
import { api, REFRESH } from '../api.ts'
import type { Me } from '../visit.svelte.ts'
import Endpoints from './Endpoints.svelte'

const PERIODS = ['7', '30', '90', '365'].map((value) => ({ value, label: `Last ${value} days` }))

let { me }: { me: Me } = $props()

let period = $state('30')
const usage = new Query(() => api.usage.query({ days: Number(period) }), REFRESH)

const colour = $derived(me.branding.color ?? DEFAULT_COLOUR)

async function save(by: 'day' | 'endpoint'): Promise<void> {
  try {
    const { fileName, csv } = await api.usageCsv.query({ days: Number(period), by })
    download(fileName, 'text/csv', csv)
  } catch (error) {
    toasts.show(toFailure(error).message, 'bad')
  }
}
</script>

{#snippet figure(label: string, value: string, note: string)}
  <div class="min-w-0">
    <dt class="text-muted">{label}</dt>
    <dd class="text-xl font-semibold tracking-tight tabular-nums">{value}</dd>
    <dd class="text-muted text-xs">{note}</dd>
  </div>
{/snippet}

<Card title="Usage" flush>
  {#snippet actions()}
    <Select aria-label="Period" options={PERIODS} bind:value={period} />
    <Menu
      label="Download CSV"
      align="end"
      class="border-edge bg-surface hover:bg-wash flex h-8 items-center gap-1.5 rounded-md border px-3 font-medium shadow-xs"
      groups={[
        [
          { label: 'By day', run: () => save('day') },
          { label: 'By day and endpoint', run: () => save('endpoint') },
        ],
      ]}
    >
      <Download size={14} />CSV
    </Menu>
  {/snippet}
  <Loaded query={usage} lines={8} quiet>
    {#snippet children({ totals, days, endpoints, endpointsSince })}
      <div class="p-4">
        <dl class="mb-4 grid grid-cols-2 gap-4 sm:grid-cols-4">
          {@render figure('Accepted', formatCount(totals.requests), 'Requests let in')}
          {@render figure('Units', formatUnits(totals.units), 'What they cost')}
          {@render figure('Errors', formatCount(totals.failed), 'Answered 4xx or 5xx')}
          {@render figure('Refused', formatCount(totals.refused), 'Requests turned away')}
        </dl>
        {#key colour}
          <Chart
            label="Requests by day"
            kind="bars"
            times={days.map(({ startsAt }) => Date.parse(startsAt))}
            daysIn={me.timeZone}
            series={[
              { label: 'Accepted', colour: 'brand', values: days.map(({ requests }) => requests) },
              {
                label: 'Refused',
                colour: isWarm(colour) ? 'grey' : 'amber',
                values: days.map(({ refused }) => refused),
              },
            ]}
            format={(count) => formatCount(count ?? 0)}
            formatTick={formatCompact}
            empty="No requests in this period"
          />
        {/key}
      </div>
      <Endpoints {endpoints} since={endpointsSince} />
    {/snippet}
  </Loaded>
</Card>
