<script lang="ts">
import { CLIENT_TYPES } from '@apikee/protocol/messages'
import Building from '@lucide/svelte/icons/building'
import Plus from '@lucide/svelte/icons/plus'
import { api } from '$lib/api.ts'
import { CLIENT_STATUSES, CLIENT_TONES, type Client } from '$lib/clients/client.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { formatCompact, formatCount, NONE } from '$lib/format/numbers.ts'
import { capitalize, optionsOf } from '$lib/format/words.ts'
import RevokeKeysDialog from '$lib/keys/RevokeKeysDialog.svelte'
import {
  Button,
  choiceParam,
  dialogs,
  Filter,
  List,
  Meter,
  Page,
  pageParam,
  param,
  Query,
  Search,
  sortInput,
} from '$lib/kit/index.ts'
import { describePeriod } from '$lib/limits/limits.ts'
import { currentEnvironment, useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { formatUnits } from '$lib/usage/units.ts'
import { clientActions } from './actions.ts'
import ClientDialog from './ClientDialog.svelte'
import ClientsStatusDialog from './ClientsStatusDialog.svelte'
import MoveClientsDialog from './MoveClientsDialog.svelte'

const SORTS = [
  'name',
  'tenant',
  'status',
  'type',
  'template',
  'quota',
  'keys',
  'requests',
  'units',
  'createdAt',
] as const

const { projectEnv, href } = useScope()

const templates = $derived(currentEnvironment()?.templates.list ?? [])
const conditions = $derived({
  search: param('search'),
  status: choiceParam('status', CLIENT_STATUSES),
  type: choiceParam('type', CLIENT_TYPES),
  ...(param('template') === 'none' ? { hasTemplate: false } : { templateId: param('template') }),
})
const clients = new Query(() =>
  api.client.list.query({
    projectEnv,
    ...conditions,
    ...sortInput(SORTS),
    page: pageParam(),
    limit: 25,
    maxKeys: 0,
    withFullestLimit: true,
  }),
)

const templateOf = (client: Client): string =>
  templates.find(({ id }) => id === client.templateId)?.name ?? NONE
</script>

{#snippet nameCell(client: Client)}
  <a class="row-link" href={href(`/clients/${client.id}`)}>{client.name}</a>
{/snippet}

{#snippet quotaCell({ fullestLimit, prepaid }: Client)}
  {#if fullestLimit}
    {@const { name, used, limit, window } = fullestLimit}
    <div
      class="w-36 max-w-full"
      title="{name}: {formatCount(used)} of {formatCount(limit)} {describePeriod(window)}"
    >
      <p class="mb-1 truncate text-xs tabular-nums">
        {formatCompact(used)}
        <span class="text-muted">/ {formatCompact(limit)} {describePeriod(window)}</span>
      </p>
      <Meter label="Use of the limit {name}" value={used} max={limit} />
    </div>
  {:else}
    <span class="text-muted text-xs">{prepaid ? 'Prepaid' : 'No quota'}</span>
  {/if}
{/snippet}
{#snippet bulkActions(rows: Client[], onDone: () => void, isAll: boolean)}
  {@const filter = isAll ? { ...conditions, all: true } : { clientIds: rows.map(({ id }) => id) }}
  {@const initial = rows.some(({ status }) => status === 'active') ? 'suspended' : 'active'}
  <Button onclick={() => dialogs.open(MoveClientsDialog, { projectEnv, filter, onDone })}
    >Change template</Button
  >
  <Button onclick={() => dialogs.open(ClientsStatusDialog, { projectEnv, filter, onDone, initial })}
    >Change status</Button
  >
  <Button onclick={() => dialogs.open(RevokeKeysDialog, { projectEnv, filter: { owner: filter }, onDone })}
    >Revoke keys</Button
  >
{/snippet}

<Page title="Clients" description="The people, companies and services that call your API.">
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(ClientDialog, {})}>New client</Button>
    {/if}
  {/snippet}
  <List
    label="Clients"
    query={clients}
    columns={[
      { heading: 'Name', class: 'fill', cell: nameCell, tooltip: ({ name }) => name, sort: 'name' },
      {
        heading: 'Tenant',
        from: 'sm',
        class: 'text-muted max-w-40 truncate',
        text: ({ tenant }) => tenant,
        tooltip: ({ tenant }) => tenant,
        sort: 'tenant',
      },
      {
        heading: 'Status',
        badge: ({ status }) => ({ label: capitalize(status), tone: CLIENT_TONES[status] }),
        sort: 'status',
      },
      {
        heading: 'Type',
        from: '2xl',
        class: 'text-muted',
        text: ({ type }) => capitalize(type),
        sort: 'type',
      },
      { heading: 'Template', from: 'sm', class: 'max-w-32 truncate', text: templateOf, sort: 'template' },
      { heading: 'Quota', from: 'sm', phone: 'bare', cell: quotaCell, sort: 'quota' },
      { heading: 'Keys', from: 'xl', count: (client) => client.keyCount, sort: 'keys' },
      { heading: 'Requests', from: 'xl', count: (client) => client.stats.total, sort: 'requests' },
      {
        heading: 'Units',
        from: 'xl',
        class: 'num',
        text: ({ stats }) => formatUnits(stats.units),
        sort: 'units',
      },
      {
        heading: 'Created',
        from: '2xl',
        time: ({ createdAt }) => createdAt,
        format: 'date',
        sort: 'createdAt',
      },
    ]}
    nameOf={clientLabel}
    selection={session.can('write') ? bulkActions : undefined}
    menu={clientActions}
    lines={10}
    paging="pages"
    noMatch="No clients match"
    empty={{
      icon: Building,
      title: 'No clients yet',
      description: 'A client holds keys, and all its keys share its limits.',
    }}
  >
    {#snippet filters()}
      <Search label="Search clients" />
      <Filter name="status" label="Status" any="All statuses" options={optionsOf(CLIENT_STATUSES)} />
      <Filter name="type" label="Type" any="All types" options={optionsOf(CLIENT_TYPES)} />
      <Filter
        name="template"
        label="Template"
        any="All templates"
        options={[
          ...templates.map(({ id, name }) => ({ value: id, label: name })),
          { value: 'none', label: 'No template' },
        ]}
      />
    {/snippet}
  </List>
</Page>
