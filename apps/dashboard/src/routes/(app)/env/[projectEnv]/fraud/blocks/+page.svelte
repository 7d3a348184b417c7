<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import { api, type Outputs } from '$lib/api.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { act, Button, dialogs, List, pageParam, Query } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import BlockDialog from '../BlockDialog.svelte'
import { keyName, RULE_LABELS } from '../words.ts'

type Block = Outputs['fraudBlock']['list']['data'][number]

const { projectEnv, href } = useScope()

const blocks = new Query(() => api.fraudBlock.list.query({ projectEnv, page: pageParam(), limit: 25 }), {
  every: () => 10_000,
})

const lift = (blockId: string): Promise<void> =>
  act(() => api.fraudBlock.lift.mutate({ blockId }), 'Block lifted')

const nameOf = ({ key, address }: Block): string =>
  key ? `${clientLabel(key)}: ${keyName(key)}` : (address ?? 'A deleted key')

const reasonOf = ({ rule, note }: Block): string =>
  rule ? `${RULE_LABELS[rule]} rule` : (note ?? 'Added by hand')
</script>

{#snippet blockedCell(block: Block)}
  {#if block.key}
    <a class="row-link" href={href(`/clients/${block.key.clientId}`)}>{nameOf(block)}</a>
  {:else}
    <code>{nameOf(block)}</code>
  {/if}
{/snippet}

<List
  label="Blocks"
  query={blocks}
  columns={[
    { heading: 'Blocked', class: 'max-w-44 truncate sm:max-w-80', cell: blockedCell, tooltip: nameOf },
    { heading: 'Reason', from: 'sm', class: 'fill text-muted', text: reasonOf, tooltip: ({ note }) => note },
    { heading: 'Ends', time: (block) => block.expiresAt },
  ]}
  {nameOf}
  menu={({ id }) => [session.can('write') && { label: 'Lift block', run: () => lift(id) }]}
  title="Blocks"
  description="Keys and addresses that are refused now."
  lines={3}
  paging="pages"
  empty={{ title: 'Nothing is blocked.' }}
>
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(BlockDialog, {})}>Add block</Button>
    {/if}
  {/snippet}
</List>
