<script lang="ts">
import { CLIENT_TYPES } from '@apikee/protocol/messages'
import Building from '@lucide/svelte/icons/building'
import Plus from '@lucide/svelte/icons/plus'
import { api, type Outputs } from '$lib/api.ts'
import { CLIENT_STATUSES, CLIENT_TONES } from '$lib/clients/client.ts'
import { NONE } from '$lib/format/numbers.ts'
import { capitalize, optionsOf } from '$lib/format/words.ts'
import {
  Button,
  choiceParam,
  dialogs,
  Filter,
  List,
  Page,
  pageParam,
  param,
  Query,
  Search,
} from '$lib/kit/index.ts'
import { currentEnvironment, useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { formatUnits } from '$lib/usage/units.ts'
import { clientActions } from './actions.ts'
import ClientDialog from './ClientDialog.svelte'

type Client = Outputs['client']['list']['data'][number]

const { projectEnv, href } = useScope()

const templates = $derived(currentEnvironment()?.templates.list ?? [])
const clients = new Query(() =>
  api.client.list.query({
    projectEnv,
    search: param('search'),
    status: choiceParam('status', CLIENT_STATUSES),
    type: choiceParam('type', CLIENT_TYPES),
    templateId: param('template'),
    page: pageParam(),
    limit: 25,
    maxKeys: 0,
  }),
)

const templateOf = (client: Client): string =>
  templates.find(({ id }) => id === client.templateId)?.name ?? NONE
</script>

{#snippet nameCell(client: Client)}
  <a class="row-link" href={href(`/clients/${client.id}`)}>{client.name}</a>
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
      { heading: 'Name', class: 'fill', cell: nameCell },
      {
        heading: 'Status',
        badge: ({ status }) => ({ label: capitalize(status), tone: CLIENT_TONES[status] }),
      },
      { heading: 'Type', from: 'xl', class: 'text-muted', text: (client) => capitalize(client.type) },
      { heading: 'Template', from: 'sm', class: 'max-w-40 truncate', text: templateOf },
      { heading: 'Keys', from: 'sm', count: (client) => client.keyCount },
      { heading: 'Requests', from: 'sm', count: (client) => client.stats.total },
      { heading: 'Units', from: 'sm', class: 'num', text: (client) => formatUnits(client.stats.units) },
      { heading: 'Created', from: 'xl', time: (client) => client.createdAt, format: 'date' },
    ]}
    nameOf={(client) => client.name}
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
        options={templates.map(({ id, name }) => ({ value: id, label: name }))}
      />
    {/snippet}
  </List>
</Page>
