<script lang="ts">
import type { Outputs } from '$lib/api.ts'
import ClientName from '$lib/clients/ClientName.svelte'
import { formatCount } from '$lib/format/numbers.ts'
import { List, Meter } from '$lib/kit/index.ts'
import { describePeriod } from '$lib/limits/limits.ts'
import { useScope } from '$lib/shell/environment.ts'

type Overview = Outputs['usage']['overview']
type Client = Overview['clientsNearLimit'][number]
type Key = Overview['keysNearExpiry'][number]

let { clients, keys }: { clients: Client[]; keys: Key[] } = $props()

const { href } = useScope()
</script>

{#snippet clientCell({ clientId, name, tenant, limitName, window }: Client)}
  <a class="row-link" href={href(`/clients/${clientId}`)}><ClientName of={{ name, tenant }} /></a>
  {#if limitName !== window}
    <p class="text-muted truncate text-xs">{limitName}</p>
  {/if}
{/snippet}
{#snippet useCell({ limitName, window, count, max }: Client)}
  <div class="flex items-center gap-2.5">
    <div class="w-16 max-sm:hidden">
      <Meter label="Use of the limit {limitName}" value={count} {max} />
    </div>
    <span class="tabular-nums"
      >{formatCount(count)}
      <span class="text-muted">/ {formatCount(max)} {describePeriod(window)}</span></span
    >
  </div>
{/snippet}
{#snippet holderCell({ clientId, clientName, tenant }: Key)}
  <a class="row-link" href={href(`/clients/${clientId}`)}><ClientName of={{ clientName, tenant }} /></a>
{/snippet}
{#snippet keyCell({ name, keySuffix }: Key)}
  {name} <code class="text-muted">…{keySuffix}</code>
{/snippet}

<div class="grid gap-4 xl:grid-cols-2">
  <List
    label="Clients near a limit"
    rows={clients.map((client) => ({ ...client, id: client.clientId + client.window }))}
    columns={[
      { heading: 'Client', class: 'fill', cell: clientCell },
      { heading: 'Used', cell: useCell },
      {
        heading: 'Resets',
        from: 'sm',
        class: 'num',
        time: ({ window, resetsAt }) => (window === 'total' ? null : resetsAt),
      },
    ]}
    title="Clients near a limit"
    empty={{ title: 'Every client is well within its limits.' }}
  />
  <List
    label="Keys near expiry"
    rows={keys.map((key) => ({ ...key, id: key.keyId }))}
    columns={[
      { heading: 'Client', class: 'fill', cell: holderCell },
      { heading: 'Key', from: 'sm', class: 'max-w-52 truncate', cell: keyCell },
      { heading: 'Expires', class: 'num', time: (key) => key.expiresAt },
    ]}
    title="Keys near expiry"
    empty={{ title: 'No key expires in the next 14 days.' }}
  />
</div>
