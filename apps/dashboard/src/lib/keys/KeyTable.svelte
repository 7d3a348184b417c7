<script lang="ts">
import ClientName from '../clients/ClientName.svelte'
import { dialogs, List, type ListProps } from '../kit/index.ts'
import { currentLimits, describeLimits } from '../limits/limits.ts'
import { useScope } from '../shell/environment.ts'
import { formatUnits } from '../usage/units.ts'
import { keyActions } from './actions.ts'
import KeySheet from './KeySheet.svelte'
import KeyStatus from './KeyStatus.svelte'
import { type KEY_SORTS, type Key, keyName } from './key.ts'

let { withClient = false, ...list }: Omit<ListProps<Key>, 'label'> & { withClient?: boolean } = $props()

const { href } = useScope()

/** Only the list of every client's keys is long enough to sort. */
const by = (sort: (typeof KEY_SORTS)[number]): string | undefined => (withClient ? sort : undefined)
</script>

{#snippet keyCell(key: Key)}
  <div class="flex items-baseline gap-2">
    <button type="button" class="row-link" onclick={() => dialogs.open(KeySheet, { key })}>
      {key.name ?? 'Unnamed'}
    </button>
    <code class="text-muted">…{key.keySuffix}</code>
  </div>
  {#if currentLimits(key).length > 0}
    <p class="text-muted truncate text-xs">{describeLimits(key)}</p>
  {/if}
{/snippet}
{#snippet clientCell(key: Key)}
  <a class="row-link font-normal" href={href(`/clients/${key.clientId}`)}><ClientName of={key} /></a>
{/snippet}
{#snippet statusCell(key: Key)}
  <KeyStatus {key} />
{/snippet}
{#snippet scopesCell(key: Key)}
  <code>{key.scopes.join(', ')}</code>
{/snippet}

<List
  label="Keys"
  {...list}
  columns={[
    { heading: 'Key', class: 'fill', cell: keyCell, sort: by('name') },
    withClient && {
      heading: 'Client',
      from: 'sm',
      class: 'max-w-40',
      phone: 'bare',
      cell: clientCell,
      sort: by('client'),
    },
    { heading: 'Status', cell: statusCell, sort: by('status') },
    { heading: 'Scopes', from: 'xl', class: 'text-muted max-w-32 truncate', cell: scopesCell },
    { heading: 'Requests', from: 'xl', count: (key) => key.requestCount, sort: by('requests') },
    { heading: 'Units', from: 'xl', class: 'num', text: (key) => formatUnits(key.units), sort: by('units') },
    { heading: 'Last used', from: 'xl', time: (key) => key.lastUsedAt, sort: by('lastUsedAt') },
    { heading: 'Expires', from: 'sm', time: (key) => key.expiresAt, format: 'date', sort: by('expiresAt') },
  ]}
  nameOf={keyName}
  menu={keyActions}
/>
