<script lang="ts">
import type { Outputs } from '$lib/api.ts'
import { Button, Card, dialogs, Empty } from '$lib/kit/index.ts'
import LimitUse from '$lib/limits/LimitUse.svelte'
import { currentLimits } from '$lib/limits/limits.ts'
import { session } from '$lib/shell/session.svelte.ts'
import ClientLimitsDialog from './ClientLimitsDialog.svelte'

let { client }: { client: Outputs['client']['get'] } = $props()
</script>

<Card title="Limits" description={client.template && `From the template ${client.template.name}`}>
  {#snippet actions()}
    {#if session.can('write')}
      <Button onclick={() => dialogs.open(ClientLimitsDialog, { client })}>Edit limits</Button>
    {/if}
  {/snippet}
  {#if client.limitsInForce.length + client.limits.length > 0}
    <LimitUse limits={client.limitsInForce} items={client.limits} plan={currentLimits(client.template)} />
  {:else}
    <Empty title="This client has no limits." />
  {/if}
</Card>
