<script lang="ts">
import { CLIENT_TYPES } from '@apikee/protocol/messages'
import Building from '@lucide/svelte/icons/building'
import Plus from '@lucide/svelte/icons/plus'
import { page } from '$app/state'
import { api } from '$lib/api.ts'
import { CLIENT_STATUSES, CLIENT_TONES } from '$lib/clients/client.ts'
import { formatCount, NONE } from '$lib/format/numbers.ts'
import { capitalize, optionsOf } from '$lib/format/words.ts'
import {
  Badge,
  Button,
  Card,
  choiceParam,
  dialogs,
  Empty,
  Filter,
  Loaded,
  Page,
  Pagination,
  pageParam,
  param,
  Query,
  RowMenu,
  Search,
  Table,
  Time,
  Toolbar,
} from '$lib/kit/index.ts'
import { currentEnvironment, useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { clientActions } from './actions.ts'
import ClientDialog from './ClientDialog.svelte'

const { projectEnv, href } = useScope()

const templates = $derived(currentEnvironment()?.templates.list ?? [])
const clients = new Query(() =>
  api.client.list.query({
    projectEnv,
    name: param('search'),
    status: choiceParam('status', CLIENT_STATUSES),
    type: choiceParam('type', CLIENT_TYPES),
    templateId: param('template'),
    page: pageParam(),
    limit: 25,
    maxKeys: 0,
  }),
)
</script>

<Page title="Clients" description="The people, companies and services that call your API.">
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(ClientDialog, {})}>New client</Button>
    {/if}
  {/snippet}
  <Toolbar>
    <Search label="Search clients" />
    <Filter name="status" label="Status" any="All statuses" options={optionsOf(CLIENT_STATUSES)} />
    <Filter name="type" label="Type" any="All types" options={optionsOf(CLIENT_TYPES)} />
    <Filter
      name="template"
      label="Template"
      any="All templates"
      options={templates.map(({ id, name }) => ({ value: id, label: name }))}
    />
  </Toolbar>
  <Card flush>
    <Loaded query={clients} lines={10}>
      {#snippet children({ data, pagination })}
        <Table
          label="Clients"
          columns={[
            'Name',
            'Status',
            ['Type', 'wider'],
            ['Template', 'wide'],
            ['Keys', 'num wide'],
            ['Requests', 'num wide'],
            ['Created', 'wider'],
            '',
          ]}
          rows={data}
          key={({ id }) => id}
        >
          {#snippet cells(client)}
            <td class="fill"><a class="row-link" href={href(`/clients/${client.id}`)}>{client.name}</a></td>
            <td><Badge tone={CLIENT_TONES[client.status]}>{capitalize(client.status)}</Badge></td>
            <td class="wider text-muted">{capitalize(client.type)}</td>
            <td class="wide max-w-40 truncate">
              {templates.find(({ id }) => id === client.templateId)?.name ?? NONE}
            </td>
            <td class="num wide">{formatCount(client.keyCount)}</td>
            <td class="num wide">{formatCount(client.stats.total)}</td>
            <td class="wider text-muted"><Time at={client.createdAt} format="date" /></td>
            <td><RowMenu name={client.name} items={clientActions(client)} /></td>
          {/snippet}
          {#snippet empty()}
            {#if page.url.search}
              <Empty icon={Building} title="No clients match"
                ><Button href={href('/clients')}>Clear filters</Button></Empty
              >
            {:else}
              <Empty
                icon={Building}
                title="No clients yet"
                description="A client holds keys, and all its keys share its limits."
              />
            {/if}
          {/snippet}
        </Table>
        <Pagination {...pagination} />
      {/snippet}
    </Loaded>
  </Card>
</Page>
