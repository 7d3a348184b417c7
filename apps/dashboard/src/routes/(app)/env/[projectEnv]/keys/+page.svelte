<script lang="ts">
import KeyRound from '@lucide/svelte/icons/key-round'
import Plus from '@lucide/svelte/icons/plus'
import ScanSearch from '@lucide/svelte/icons/scan-search'
import { api } from '$lib/api.ts'
import ClientFilter from '$lib/clients/ClientFilter.svelte'
import { findClients } from '$lib/clients/client.ts'
import { optionsOf } from '$lib/format/words.ts'
import IssueKeyDialog from '$lib/keys/IssueKeyDialog.svelte'
import KeyTable from '$lib/keys/KeyTable.svelte'
import { KEY_SORTS, KEY_STATUSES, type Key } from '$lib/keys/key.ts'
import RevokeKeysDialog from '$lib/keys/RevokeKeysDialog.svelte'
import {
  Button,
  choiceParam,
  dialogs,
  Filter,
  Page,
  PickDialog,
  PickFilter,
  pageParam,
  param,
  Query,
  Search,
  sortInput,
} from '$lib/kit/index.ts'
import InspectSheet from '$lib/search/InspectSheet.svelte'
import { currentEnvironment, useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'

const { projectEnv, href } = useScope()

const templates = $derived(currentEnvironment()?.templates.list ?? [])
const conditions = $derived({
  search: param('search'),
  clientId: param('client'),
  templateId: param('template'),
  signingSecretId: param('secret'),
  status: choiceParam('status', KEY_STATUSES),
})
const keys = new Query(() =>
  api.key.list.query({ projectEnv, ...conditions, ...sortInput(KEY_SORTS), page: pageParam(), limit: 25 }),
)

function issue(): void {
  dialogs.open(PickDialog, {
    title: 'Which client is the key for?',
    find: (search) => findClients(projectEnv, search),
    pick: ({ value, label }) => dialogs.open(IssueKeyDialog, { clientId: value, clientName: label }),
  })
}
</script>

{#snippet bulkActions(rows: Key[], onDone: () => void, isAll: boolean)}
  {@const filter = isAll ? { ...conditions, all: true } : { keyIds: rows.map(({ id }) => id) }}
  <Button onclick={() => dialogs.open(RevokeKeysDialog, { projectEnv, filter, onDone })}>Revoke keys</Button>
{/snippet}

<Page title="Keys" description="What your clients send to your API. Only a hash of each is stored.">
  {#snippet actions()}
    <Button icon={ScanSearch} onclick={() => dialogs.open(InspectSheet, {})}>Inspect a key</Button>
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={issue}>Issue key</Button>
    {/if}
  {/snippet}
  <KeyTable
    query={keys}
    withClient
    selection={session.can('write') ? bulkActions : undefined}
    lines={10}
    paging="pages"
    noMatch="No keys match"
    empty={{
      icon: KeyRound,
      title: 'No keys yet',
      description: 'Each key belongs to a client. Keys that the SDK issues appear here too.',
      link:
        currentEnvironment()?.clients.count === 0
          ? { label: 'Go to clients', href: href('/clients') }
          : undefined,
    }}
  >
    {#snippet filters()}
      <Search label="Name, client or ending" />
      <Filter name="status" label="Status" any="All statuses" options={optionsOf(KEY_STATUSES)} />
      <Filter
        name="template"
        label="Template"
        any="All templates"
        options={templates.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <ClientFilter />
      <PickFilter name="secret" noun="signing secret" chosen="Signed with one secret" />
    {/snippet}
  </KeyTable>
</Page>
