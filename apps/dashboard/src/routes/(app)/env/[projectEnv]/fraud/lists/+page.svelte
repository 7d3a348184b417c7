<script lang="ts">
import Upload from '@lucide/svelte/icons/upload'
import { api, type Outputs } from '$lib/api.ts'
import { act, Button, confirmAction, dialogs, List, type MenuItem, Query } from '$lib/kit/index.ts'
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

<List
  label="Block lists"
  query={lists}
  columns={[
    {
      heading: 'Name',
      class: 'fill font-medium',
      text: ({ name }) => name,
      tooltip: ({ name }) => name,
      sort: 'name',
    },
    { heading: 'Mode', badge: (list) => MODES[list.mode] },
    { heading: 'Entries', count: (list) => list.entries, sort: 'entries' },
    { heading: 'Changed', from: 'sm', time: (list) => list.updatedAt, sort: 'changed' },
  ]}
  nameOf={(list) => list.name}
  menu={(list) => (session.can('write') ? menuOf(list) : [])}
  title="Block lists"
  description="Published lists of bad addresses, or your own."
  lines={2}
  empty={{
    title: 'No block lists yet.',
    description: 'FireHOL netsets and Spamhaus DROP can be imported as they are published.',
  }}
>
  {#snippet actions()}
    {#if session.can('write')}
      <Button variant="primary" icon={Upload} onclick={() => dialogs.open(ImportDialog, {})}
        >Import list</Button
      >
    {/if}
  {/snippet}
</List>
