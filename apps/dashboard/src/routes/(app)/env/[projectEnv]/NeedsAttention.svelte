<script lang="ts">
import type { Outputs } from '$lib/api.ts'
import { formatCount } from '$lib/format/numbers.ts'
import { Card, Empty, Meter, Table, Time } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'

type Overview = Outputs['usage']['overview']

let { clients, keys }: { clients: Overview['clientsNearLimit']; keys: Overview['keysNearExpiry'] } = $props()

const { href } = useScope()
</script>

<div class="grid gap-4 xl:grid-cols-2">
  <Card title="Clients near a limit" flush>
    <Table
      label="Clients near a limit"
      columns={['Client', 'Used', ['Resets', 'num wide']]}
      rows={clients}
      key={({ clientId, window }) => clientId + window}
    >
      {#snippet cells({ clientId, name, window, count, max, resetsAt })}
        <td class="fill"><a class="row-link" href={href(`/clients/${clientId}`)}>{name}</a></td>
        <td>
          <div class="flex items-center gap-2.5">
            <div class="w-10 sm:w-16">
              <Meter label="Use of the limit per {window}" value={count} {max} />
            </div>
            <span class="tabular-nums"
              >{formatCount(count)} <span class="text-muted">/ {formatCount(max)} per {window}</span></span
            >
          </div>
        </td>
        <td class="num wide text-muted"><Time at={resetsAt} /></td>
      {/snippet}
      {#snippet empty()}
        <Empty title="Every client is well within its limits." />
      {/snippet}
    </Table>
  </Card>
  <Card title="Keys near expiry" flush>
    <Table
      label="Keys near expiry"
      columns={['Client', ['Key', 'wide'], ['Expires', 'num']]}
      rows={keys}
      key={({ keyId }) => keyId}
    >
      {#snippet cells({ clientId, clientName, name, keySuffix, expiresAt })}
        <td class="fill"><a class="row-link" href={href(`/clients/${clientId}`)}>{clientName}</a></td>
        <td class="wide max-w-52 truncate">{name} <code class="text-muted">…{keySuffix}</code></td>
        <td class="num text-muted"><Time at={expiresAt} /></td>
      {/snippet}
      {#snippet empty()}
        <Empty title="No key expires in the next 14 days." />
      {/snippet}
    </Table>
  </Card>
</div>
