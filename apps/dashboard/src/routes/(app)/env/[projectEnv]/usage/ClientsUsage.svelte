<script lang="ts">
import { foldText } from '@apikee/protocol/fold'
import ClientName from '$lib/clients/ClientName.svelte'
import { formatCount } from '$lib/format/numbers.ts'
import { formatDays } from '$lib/format/times.ts'
import { Badge, type Column, List, pageParam, param, Search, sortParam } from '$lib/kit/index.ts'
import { sortRows } from '$lib/kit/list/sort.ts'
import { useScope } from '$lib/shell/environment.ts'
import { formatUnits } from '$lib/usage/units.ts'
import type { ClientUsage } from './load.ts'

const LIMIT = 25

let { clients, byCycle }: { clients: ClientUsage[]; byCycle: boolean } = $props()

const { timeZone, href } = useScope()

const cycleOf = ({ from, to }: ClientUsage): string => formatDays(from, Date.parse(to) - 1, timeZone)

const columns: Column<ClientUsage>[] = $derived([
  { heading: 'Client', class: 'fill', cell: clientCell, text: (row) => row.clientName, sort: 'name' },
  ...(byCycle ? [{ heading: 'Cycle', from: 'sm', class: 'text-muted', text: cycleOf } as const] : []),
  { heading: 'Requests', from: 'sm', count: (row) => row.requests, sort: 'requests' },
  { heading: 'Refused', from: 'xl', count: (row) => row.refused, sort: 'refused' },
  { heading: 'Overage', cell: overageCell, count: (row) => row.overage, sort: 'overage' },
  { heading: 'Units', cell: unitsCell, count: (row) => row.units ?? -1, sort: 'units' },
])

const search = $derived(foldText(param('search') ?? ''))
const found = $derived(
  sortRows(
    clients.filter(({ clientName, tenant }) => foldText(`${clientName}\n${tenant}`).includes(search)),
    columns,
    sortParam(columns.flatMap((column) => column.sort ?? [])),
  ),
)
const page = $derived(pageParam())
</script>

{#snippet clientCell(row: ClientUsage)}
  {#if row.deleted}
    <div class="flex items-center gap-2">
      <div class="min-w-0"><ClientName of={row} /></div>
      <Badge>Deleted</Badge>
    </div>
  {:else}
    <a class="row-link" href={href(`/clients/${row.id}`)}><ClientName of={row} /></a>
  {/if}
{/snippet}
{#snippet overageCell({ overage }: ClientUsage)}
  <span class={overage ? 'text-warn font-medium' : 'text-muted'}>{formatCount(overage)}</span>
{/snippet}
{#snippet unitsCell({ units }: ClientUsage)}
  <span class={units === null ? 'text-muted' : 'font-medium'}>{formatUnits(units)}</span>
{/snippet}

<List
  label="Usage by client"
  rows={found.slice((page - 1) * LIMIT, page * LIMIT)}
  pagination={{ total: found.length, page, limit: LIMIT, pages: Math.ceil(found.length / LIMIT) }}
  {columns}
  paging="pages"
  empty={{ title: search ? 'No clients match.' : 'No client called in this period.' }}
>
  {#snippet filters()}
    <Search label="Search by name or tenant" />
  {/snippet}
</List>
