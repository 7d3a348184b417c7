<script lang="ts">
import { api } from '$lib/api.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { Badge, Button, confirmAction, dialogs, Time } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import BlockDialog from './BlockDialog.svelte'
import DismissDialog from './DismissDialog.svelte'
import { type Alert, keyName, RULE_LABELS } from './words.ts'

const OUTCOMES = { dismissed: 'Dismissed', blocked: 'Address blocked', revoked: 'Key revoked' }

let { alert }: { alert: Alert } = $props()

const { href } = useScope()

function revoke(key: NonNullable<Alert['key']>): void {
  const alertId = alert.id
  confirmAction({
    title: `Revoke ${keyName(key)}?`,
    consequence: `Every request with this key is refused, at once and for good, those of ${clientLabel(key)} too.`,
    action: 'Revoke key',
    run: () => api.fraudAlert.revokeKey.mutate({ alertId }),
    done: 'Key revoked',
  })
}
</script>

<li class="flex gap-x-6 gap-y-3 p-4 max-xl:flex-col xl:items-start">
  <div class="flex min-w-0 grow flex-col gap-1.5">
    <div class="flex flex-wrap items-center gap-x-2 gap-y-1">
      <Badge tone={alert.status === 'open' ? 'warn' : 'neutral'}>{RULE_LABELS[alert.rule]}</Badge>
      <h2 class="min-w-0 font-medium wrap-anywhere">
        {#if alert.key}
          <a class="hover:text-accent hover:underline" href={href(`/clients/${alert.key.clientId}`)}
            >{clientLabel(alert.key)}</a
          >
          <span class="text-muted font-normal">{keyName(alert.key)}</span>
        {:else}
          {alert.addresses[0]}
        {/if}
      </h2>
      {#if alert.status !== 'open'}
        <Badge>{OUTCOMES[alert.status]}</Badge>
      {:else if alert.key?.revokedAt}
        <Badge>{OUTCOMES.revoked}</Badge>
      {/if}
      {#if alert.blockedUntil}
        <Badge tone="bad"
          >{alert.key ? 'Key' : 'Address'} blocked until
          <Time at={alert.blockedUntil} format="minute" /></Badge
        >
      {/if}
    </div>
    <p class="max-w-3xl wrap-anywhere">{alert.evidence}</p>
    {#if alert.key && alert.addresses.length > 0}
      <p class="text-muted text-xs wrap-anywhere">From <code>{alert.addresses.join(', ')}</code></p>
    {/if}
    <p class="text-muted text-xs">
      Raised <Time at={alert.createdAt} />, last seen <Time at={alert.lastSeenAt} />
      {#if alert.mutedUntil}
        · Muted until <Time at={alert.mutedUntil} format="minute" />
      {/if}
    </p>
  </div>
  {#if alert.status === 'open' && session.can('write')}
    <div class="flex shrink-0 flex-wrap gap-2">
      <Button onclick={() => dialogs.open(DismissDialog, { alert })}>Dismiss</Button>
      {#if alert.blockableAddresses.length > 0}
        <Button onclick={() => dialogs.open(BlockDialog, { alert })}>Block address</Button>
      {/if}
      {#if alert.key && !alert.key.revokedAt}
        {@const key = alert.key}
        <Button onclick={() => revoke(key)}>Revoke key</Button>
      {/if}
    </div>
  {/if}
</li>
