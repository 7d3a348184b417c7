<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import Server from '@lucide/svelte/icons/server'
import { api } from '$lib/api.ts'
import { revokeServerKey } from '$lib/keys/server-keys.ts'
import { Button, dialogs, List, Page, pageParam, Query, Time } from '$lib/kit/index.ts'
import ServerKeyDialog from './ServerKeyDialog.svelte'
import { type Credential, describeScopes } from './scopes.ts'

const credentials = new Query(() => api.credential.list.query({ page: pageParam(), limit: 25 }))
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
    menu={(key) => [!key.revokedAt && { label: 'Revoke', danger: true, run: () => revokeServerKey(key) }]}
    paging="pages"
    empty={{
      icon: Server,
      title: 'No server keys yet',
      description: 'Create one to connect your API to this platform.',
    }}
  />
</Page>
