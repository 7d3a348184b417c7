<script lang="ts">
import Pause from '@lucide/svelte/icons/pause'
import Play from '@lucide/svelte/icons/play'
import ScrollText from '@lucide/svelte/icons/scroll-text'
import { untrack } from 'svelte'
import { page } from '$app/state'
import { api, type Outputs } from '$lib/api.ts'
import ClientFilter from '$lib/clients/ClientFilter.svelte'
import ClientName from '$lib/clients/ClientName.svelte'
import { formatCount, formatMs, NONE, plural } from '$lib/format/numbers.ts'
import { capitalize } from '$lib/format/words.ts'
import {
  Badge,
  Button,
  Filter,
  List,
  type Option,
  Page,
  PickFilter,
  param,
  Query,
  setParams,
  Time,
  withParams,
} from '$lib/kit/index.ts'
import { WHOSE } from '$lib/limits/limits.ts'
import RangePicker from '$lib/range/RangePicker.svelte'
import { useScope } from '$lib/shell/environment.ts'
import ExportLink from '$lib/usage/ExportLink.svelte'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import Route from '$lib/usage/Route.svelte'
import EntrySheet from './EntrySheet.svelte'
import { currentFilter, exportQuery, OUTCOMES } from './filter.ts'
import Outcome from './Outcome.svelte'

type Entry = Outputs['log']['list']['data'][number]

const TAIL_MS = 1000

const { projectEnv } = useScope()

const logId = $derived(param('entry'))
const isLive = $derived(param('live') !== undefined && !param('cursor'))
// Opening an entry changes the URL too, but must not move the rows behind it.
const view = $derived(withParams('', { entry: undefined }, page.url.search))
const entries = new Query(
  () => {
    const cursor = new URLSearchParams(view).get('cursor') || undefined
    return api.log.list.query({ projectEnv, ...untrack(currentFilter), cursor, limit: 50 })
  },
  { every: () => (isLive && !logId ? TAIL_MS : undefined) },
)
const newest = $derived(entries.data?.data[0])
const isFiltered = $derived([...page.url.searchParams.keys()].some((name) => name !== 'live'))

const showEntry = (entry: string | undefined): Promise<void> => setParams({ entry, cursor: param('cursor') })

async function findEndpoints(search: string | undefined): Promise<Option[]> {
  const { data } = await api.endpoint.list.query({ projectEnv, name: search })
  return data.map(({ method_path }) => ({ value: method_path, label: endpointLabel(method_path) }))
}
</script>

{#snippet outcomeCell(entry: Entry)}
  <Outcome {entry} />
{/snippet}
{#snippet requestCell(entry: Entry)}
  <button
    type="button"
    class="row-link max-w-full after:absolute after:inset-0"
    onclick={() => showEntry(entry.id)}
  >
    <Route methodPath={entry.method_path} path={entry.path} />
  </button>
  {#if entry.quota}
    {@const { name, owner, window, limit, resetAt } = entry.quota}
    <p class="text-muted text-xs whitespace-normal">
      {capitalize(WHOSE[owner])} limit <span class="text-ink">{name}</span> ·
      {#if window === 'total' || limit === 0}
        does not reopen
      {:else}
        closed until <Time at={resetAt} format="second" />
      {/if}
    </p>
  {/if}
{/snippet}
{#snippet clientCell({ clientName, tenant }: Entry)}
  <ClientName of={{ name: clientName ?? NONE, tenant }} />
{/snippet}
{#snippet unitsCell({ reason, cost, estimate }: Entry)}
  {#if estimate !== undefined}
    <span class="text-muted text-xs">est. {formatCount(estimate)} →</span>
  {/if}
  {reason ? NONE : formatCount(cost)}
{/snippet}
{#snippet addressCell(entry: Entry)}
  <code>{entry.ip ?? NONE}</code>
{/snippet}

<Page title="Logs" description="Every request that was checked, newest first.">
  {#snippet badge()}
    {#if isLive}
      <Badge tone="good">Live</Badge>
    {/if}
  {/snippet}
  {#snippet actions()}
    <Button
      icon={isLive ? Pause : Play}
      onclick={() => setParams({ live: isLive ? undefined : 1, to: undefined, from: undefined })}
      >{isLive ? 'Pause' : 'Live tail'}</Button
    >
    <ExportLink name="logs" query={exportQuery()} />
  {/snippet}
  <List
    label="Requests"
    query={entries}
    columns={[
      { heading: 'Time', from: 'sm', phone: 'bare', time: (entry) => entry.timestamp, format: 'second' },
      { heading: 'Outcome', from: 'sm', phone: 'bare', cell: outcomeCell },
      { heading: 'Request', class: 'fill', cell: requestCell },
      {
        heading: 'Client',
        from: 'sm',
        class: 'max-w-52 truncate',
        phone: 'bare',
        cell: clientCell,
      },
      { heading: 'Units', from: 'sm', phone: 'hidden', class: 'num', cell: unitsCell },
      { heading: 'IP address', from: 'xl', class: 'text-muted max-w-44 truncate', cell: addressCell },
      {
        heading: 'Duration',
        from: 'xl',
        class: 'num text-muted',
        text: (entry) => formatMs(entry.durationMs),
      },
    ]}
    lines={12}
    paging="cursor"
    noMatch={isFiltered ? 'No requests match' : undefined}
    empty={{
      icon: ScrollText,
      title: 'No requests yet',
      description: 'Each call to your guarded API appears here as soon as it is checked.',
    }}
  >
    {#snippet filters()}
      <RangePicker anyTime />
      <Filter name="outcome" label="Outcome" any="All outcomes" options={OUTCOMES} />
      <ClientFilter />
      <PickFilter
        name="endpoint"
        noun="endpoint"
        chosen={endpointLabel(param('endpoint') ?? '')}
        find={findEndpoints}
      />
      <PickFilter name="key" noun="key" chosen={newest?.keySuffix && `Key …${newest.keySuffix}`} />
      {#if entries.data}
        <p class="text-muted ml-auto text-xs tabular-nums">
          {entries.data.approximateTotal ? 'About ' : ''}{plural(entries.data.pagination.total, 'request')}
        </p>
      {/if}
    {/snippet}
  </List>
</Page>

{#each logId ? [logId] : [] as id (id)}
  <EntrySheet logId={id} onclose={() => showEntry(undefined)} />
{/each}
