<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import Server from '@lucide/svelte/icons/server'
import { api } from '$lib/api.ts'
import {
  Badge,
  Button,
  Card,
  confirmAction,
  dialogs,
  Empty,
  Loaded,
  Page,
  Pagination,
  pageParam,
  Query,
  RowMenu,
  Table,
  Time,
} from '$lib/kit/index.ts'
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

<Page
  title="Server keys"
  description="What your own apps and scripts use to reach this platform. Never give one to a client."
>
  {#snippet actions()}
    <Button variant="primary" icon={Plus} onclick={() => dialogs.open(ServerKeyDialog, {})}
      >New server key</Button
    >
  {/snippet}
  <Card flush>
    <Loaded query={credentials}>
      {#snippet children({ data, pagination })}
        <Table
          label="Server keys"
          columns={[
            'Name',
            ['Key', 'wider'],
            ['Access', 'wide'],
            ['Environment', 'wide'],
            ['Last used', 'wide'],
            'Status',
            '',
          ]}
          rows={data}
          key={({ id }) => id}
        >
          {#snippet cells(key)}
            <td class="fill">
              <p class="truncate font-medium">{key.name}</p>
              <p class="text-muted truncate text-xs">
                <Time at={key.createdAt} format="date" />{key.createdBy && ` · ${key.createdBy}`}
              </p>
            </td>
            <td class="wider text-muted"><code>{key.keyPrefix}…{key.keySuffix}</code></td>
            <td class="wide">{describeScopes(key.scopes)}</td>
            <td class="wide">{key.projectEnv ?? 'All'}</td>
            <td class="wide text-muted"><Time at={key.lastUsedAt} /></td>
            <td>
              <Badge tone={key.revokedAt ? 'neutral' : 'good'}>{key.revokedAt ? 'Revoked' : 'Active'}</Badge>
            </td>
            <td>
              <RowMenu
                name={key.name}
                items={[!key.revokedAt && { label: 'Revoke', danger: true, run: () => revoke(key) }]}
              />
            </td>
          {/snippet}
          {#snippet empty()}
            <Empty
              icon={Server}
              title="No server keys yet"
              description="Create one to connect your API to this platform."
            />
          {/snippet}
        </Table>
        <Pagination {...pagination} />
      {/snippet}
    </Loaded>
  </Card>
</Page>
