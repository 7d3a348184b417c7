<script lang="ts">
import type { Snippet } from 'svelte'
import { formatCount } from '../format/numbers.ts'
import { type Column, dialogs, RowMenu, Table, Time } from '../kit/index.ts'
import { useScope } from '../shell/environment.ts'
import { keyActions } from './actions.ts'
import KeySheet from './KeySheet.svelte'
import KeyStatus from './KeyStatus.svelte'
import { type Key, keyName } from './key.ts'

let { keys, withClient, empty }: { keys: Key[]; withClient?: boolean; empty: Snippet } = $props()

const { href } = useScope()

const columns: Column[] = $derived([
  'Key',
  ...(withClient ? [['Client', 'wide'] satisfies Column] : []),
  'Status',
  ['Scopes', 'wider'],
  ['Requests', 'num wider'],
  ['Last used', 'wider'],
  ['Expires', 'wide'],
  '',
])
</script>

<Table label="Keys" {columns} rows={keys} key={({ id }) => id} {empty}>
  {#snippet cells(key)}
    <td class="fill">
      <div class="flex items-baseline gap-2">
        <button type="button" class="row-link" onclick={() => dialogs.open(KeySheet, { key })}>
          {key.name ?? 'Unnamed'}
        </button>
        <code class="text-muted">…{key.keySuffix}</code>
      </div>
      {#if withClient}
        <p class="text-muted truncate text-xs sm:hidden">{key.clientName}</p>
      {/if}
    </td>
    {#if withClient}
      <td class="wide max-w-48">
        <a class="row-link font-normal" href={href(`/clients/${key.clientId}`)}>{key.clientName}</a>
      </td>
    {/if}
    <td><KeyStatus {key} /></td>
    <td class="wider text-muted max-w-44 truncate"><code>{key.scopes.join(', ')}</code></td>
    <td class="num wider">{formatCount(key.requestCount)}</td>
    <td class="wider text-muted"><Time at={key.lastUsedAt} /></td>
    <td class="wide text-muted"><Time at={key.expiresAt} format="date" /></td>
    <td><RowMenu name={keyName(key)} items={keyActions(key)} /></td>
  {/snippet}
</Table>
