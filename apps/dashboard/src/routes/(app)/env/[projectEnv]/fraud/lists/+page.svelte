<script lang="ts">
import Upload from '@lucide/svelte/icons/upload'
import { api, type Outputs } from '$lib/api.ts'
import { formatCount } from '$lib/format/numbers.ts'
import {
  act,
  Badge,
  Button,
  Card,
  confirmAction,
  dialogs,
  Empty,
  Loaded,
  type MenuItem,
  Query,
  RowMenu,
  Table,
  Time,
} from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { MODES, type Mode } from '../words.ts'
import ImportDialog from './ImportDialog.svelte'

const MODE_ACTIONS: [Mode, string][] = [
  ['block', 'Block its addresses'],
  ['flag', 'Only flag them'],
  ['off', 'Turn off'],
]

const { projectEnv } = useScope()

const lists = new Query(() => api.blockList.list.query({ projectEnv }))

function menuOf(list: Outputs['blockList']['update']): MenuItem[] {
  const blockListId = list.id
  const modes = MODE_ACTIONS.filter(([mode]) => mode !== list.mode).map(([mode, label]) => ({
    label,
    run: () => act(() => api.blockList.update.mutate({ blockListId, mode }), 'Block list saved'),
  }))
  const remove = (): void =>
    confirmAction({
      title: `Delete ${list.name}?`,
      consequence: 'It no longer flags or refuses any address.',
      action: 'Delete list',
      run: () => api.blockList.delete.mutate({ blockListId }),
      done: 'Block list deleted',
    })
  return [
    ...modes,
    { label: 'Replace from a file', run: () => dialogs.open(ImportDialog, { replacing: list }) },
    { label: 'Delete', danger: true, run: remove },
  ]
}
</script>

<Card title="Block lists" description="Published lists of bad addresses, or your own." flush>
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Upload} onclick={() => dialogs.open(ImportDialog, {})}
        >Import list</Button
      >
    {/if}
  {/snippet}
  <Loaded query={lists} lines={2}>
    {#snippet children({ data })}
      <Table
        label="Block lists"
        columns={['Name', 'Mode', ['Entries', 'num'], ['Changed', 'wide'], '']}
        rows={data}
        key={({ id }) => id}
      >
        {#snippet cells(list)}
          <td class="fill font-medium" title={list.name}>{list.name}</td>
          <td><Badge tone={MODES[list.mode].tone}>{MODES[list.mode].label}</Badge></td>
          <td class="num">{formatCount(list.entries)}</td>
          <td class="wide text-muted"><Time at={list.updatedAt} /></td>
          <td><RowMenu name={list.name} items={session.can('write') ? menuOf(list) : []} /></td>
        {/snippet}
        {#snippet empty()}
          <Empty
            title="No block lists yet."
            description="FireHOL netsets and Spamhaus DROP can be imported as they are published."
          />
        {/snippet}
      </Table>
    {/snippet}
  </Loaded>
</Card>
