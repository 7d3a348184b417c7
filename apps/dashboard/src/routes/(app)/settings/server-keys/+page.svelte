<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import Server from '@lucide/svelte/icons/server'
import { api } from '$lib/api.ts'
import { Button, confirmAction, dialogs, List, Page, pageParam, Query, Time } from '$lib/kit/index.ts'
import ServerKeyDialog from './ServerKeyDialog.svelte'
import { type Credential, describeScopes } from './scopes.ts'

const credentials = new Query(() => api.credential.list.query({ page: pageParam(), limit: 25 }))

function revoke({ id, name }: Credential): void {
  confirmAction({
    title: `Revoke ${name}?`,
    consequence:
      'Every app and script that uses this server key loses the platform at once. An API guarded with it gets no limits, revocations or logs until it has a new one. This cannot be undone.',
    action: 'Revoke server key',
    run: () => api.credential.revoke.mutate({ credentialId: id }),
    done: 'Server key revoked',
  })
}
</script>

{#snippet nameCell(key: Credential)}
  <p class="truncate font-medium">{key.name}</p>
  <p class="text-muted truncate text-xs">
    <Time at={key.createdAt} format="date" />{key.createdBy && ` · ${key.createdBy}`}
  </p>
{/snippet}
{#snippet keyCell(key: Credential)}
  <code>{key.keyPrefix}…{key.keySuffix}</code>
{/snippet}

<Page
  title="Server keys"
  description="What your own apps and scripts use to reach this platform. Never give one to a client."
>
  {#snippet actions()}
    <Button variant="primary" icon={Plus} onclick={() => dialogs.open(ServerKeyDialog, {})}
      >New server key</Button
    >
  {/snippet}
  <List
    label="Server keys"
    query={credentials}
    columns={[
      { heading: 'Name', class: 'fill', cell: nameCell },
      { heading: 'Key', from: 'xl', class: 'text-muted', cell: keyCell },
      { heading: 'Access', from: 'sm', text: (key) => describeScopes(key.scopes) },
      { heading: 'Environment', from: 'sm', text: (key) => key.projectEnv ?? 'All' },
      { heading: 'Last used', from: 'sm', time: (key) => key.lastUsedAt },
      {
        heading: 'Status',
        badge: (key) =>
          key.revokedAt ? { label: 'Revoked', tone: 'neutral' } : { label: 'Active', tone: 'good' },
      },
    ]}
    nameOf={(key) => key.name}
    menu={(key) => [!key.revokedAt && { label: 'Revoke', danger: true, run: () => revoke(key) }]}
    paging="pages"
    empty={{
      icon: Server,
      title: 'No server keys yet',
      description: 'Create one to connect your API to this platform.',
    }}
  />
</Page>
