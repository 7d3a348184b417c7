<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import { api } from '$lib/api.ts'
import {
  act,
  Button,
  Card,
  dialogs,
  Empty,
  Loaded,
  Pagination,
  pageParam,
  Query,
  RowMenu,
  Table,
  Time,
} from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { keyName, RULE_LABELS } from '../words.ts'
import BlockDialog from './BlockDialog.svelte'

const { projectEnv, href } = useScope()

const blocks = new Query(() => api.fraudBlock.list.query({ projectEnv, page: pageParam(), limit: 25 }), {
  every: () => 10_000,
})

const lift = (blockId: string): Promise<void> =>
  act(() => api.fraudBlock.lift.mutate({ blockId }), 'Block lifted')
</script>

<Card title="Blocks" description="Keys and addresses that are refused now." flush>
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(BlockDialog, {})}>Add block</Button>
    {/if}
  {/snippet}
  <Loaded query={blocks} lines={3}>
    {#snippet children({ data, pagination })}
      <Table
        label="Blocks"
        columns={['Blocked', ['Reason', 'wide'], 'Ends', '']}
        rows={data}
        key={({ id }) => id}
      >
        {#snippet cells({ id, key, address, rule, note, expiresAt })}
          {@const name = key ? `${key.clientName}: ${keyName(key)}` : (address ?? 'A deleted key')}
          <td class="max-w-44 truncate sm:max-w-80" title={name}>
            {#if key}
              <a class="row-link" href={href(`/clients/${key.clientId}`)}>{name}</a>
            {:else}
              <code>{name}</code>
            {/if}
          </td>
          <td class="fill wide text-muted" title={note}>
            {rule ? `${RULE_LABELS[rule]} rule` : (note ?? 'Added by hand')}
          </td>
          <td class="text-muted"><Time at={expiresAt} /></td>
          <td>
            <RowMenu {name} items={[session.can('write') && { label: 'Lift block', run: () => lift(id) }]} />
          </td>
        {/snippet}
        {#snippet empty()}
          <Empty title="Nothing is blocked." />
        {/snippet}
      </Table>
      <Pagination {...pagination} />
    {/snippet}
  </Loaded>
</Card>
