<script lang="ts">
import Gauge from '@lucide/svelte/icons/gauge'
import ShieldAlert from '@lucide/svelte/icons/shield-alert'
import Unplug from '@lucide/svelte/icons/unplug'
import Webhook from '@lucide/svelte/icons/webhook'
import { api } from '../api.ts'
import { plural } from '../format/numbers.ts'
import { act, Badge, Button, Time, withParams } from '../kit/index.ts'
import { describeSize } from '../limits/limits.ts'
import { environmentPath, sharedLimitsPath } from '../shell/environment.ts'
import { session } from '../shell/session.svelte.ts'
import type { Item } from './attention.ts'

let { item, showsEnvironment }: { item: Item; showsEnvironment: boolean } = $props()

const { kind, project_env: projectEnv, count, since, lastAt, limit, webhook } = $derived(item)
const base = $derived(environmentPath(projectEnv))

const look = $derived(
  {
    shared_limit: {
      icon: Gauge,
      title: 'A shared limit is spent',
      ...(session.can('write')
        ? { action: 'Raise the limit', href: sharedLimitsPath(projectEnv) }
        : { action: 'See refusals', href: `${base}/logs?outcome=RATE_LIMITED` }),
    },
    fraud_alerts: {
      icon: ShieldAlert,
      title: plural(count, 'open fraud alert'),
      action: 'Review',
      href: `${base}/fraud`,
    },
    failing_webhook: {
      icon: Webhook,
      title: `The webhook to ${webhook?.host} ${webhook?.enabled ? 'is failing' : 'was disabled'}`,
      action: 'See deliveries',
      href: `${base}/webhooks/${webhook?.id}`,
    },
    failed_open: {
      icon: Unplug,
      title: `${plural(count, 'request')} admitted in an outage`,
      action: 'See requests',
      href: withParams(`${base}/logs`, {
        outcome: 'degraded',
        from: since,
        to: lastAt && new Date(Date.parse(lastAt) + 1).toISOString(),
      }),
    },
  }[kind],
)

const dismiss = (): Promise<void> =>
  act(() => api.attention.dismissOutage.mutate({ projectEnv, until: lastAt }), 'Outage dismissed')
</script>

<li class="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-2 px-4 py-2.5 sm:grid-cols-[auto_1fr_auto]">
  <span
    class={[
      'rounded-md p-2 max-sm:self-start',
      kind === 'failed_open' ? 'bg-warn-wash text-warn' : 'bg-bad-wash text-bad',
    ]}
  >
    <look.icon size={16} />
  </span>
  <div class="min-w-0 wrap-anywhere">
    <p class="flex flex-wrap items-center gap-x-2 font-medium">
      {look.title}
      {#if showsEnvironment}
        <Badge>{projectEnv}</Badge>
      {/if}
    </p>
    <p class="text-muted">
      {#if limit}
        Every client gets 429: the limit is {describeSize({ limit: limit.limit, per: limit.window })}.
        {#if limit.limit > 0}
          It reopens <Time at={limit.resetsAt} />.
        {/if}
      {:else if kind === 'fraud_alerts'}
        A key or an address passed a threshold. The newest came <Time at={lastAt} />.
      {:else if webhook?.enabled}
        Nothing has been delivered since an attempt failed <Time at={since} />.
      {:else if webhook}
        Its receiver answered 410 Gone, so it gets no events. Enable it or delete it.
      {:else}
        An app could not reach the platform and failed open. The last came <Time at={lastAt} />.
      {/if}
    </p>
  </div>
  <div class="flex gap-2 max-sm:col-start-2 sm:flex-row-reverse">
    <Button href={look.href}>{look.action}</Button>
    {#if kind === 'failed_open' && session.can('write')}
      <Button variant="ghost" onclick={dismiss}>Dismiss</Button>
    {/if}
  </div>
</li>
