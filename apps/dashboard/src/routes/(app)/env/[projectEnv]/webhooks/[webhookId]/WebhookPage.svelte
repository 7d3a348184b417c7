<script lang="ts">
import Send from '@lucide/svelte/icons/send'
import { goto } from '$app/navigation'
import { api } from '$lib/api.ts'
import {
  act,
  Button,
  Card,
  confirmAction,
  Detail,
  Loaded,
  Notice,
  Page,
  Query,
  RowMenu,
  Time,
} from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { webhookActions } from '../actions.ts'
import WebhookStatus from '../WebhookStatus.svelte'
import { describeEvents, FORMATS, nameOf } from '../webhook.ts'
import Deliveries from './Deliveries.svelte'

let { webhookId }: { webhookId: string } = $props()

const list = useScope().href('/webhooks')
const query = new Query(() => api.webhook.get.query({ webhookId }), { every: () => 3000 })
const webhook = $derived(query.data)

const sendTest = () => act(() => api.webhook.sendTest.mutate({ webhookId }), 'Test event queued')

function redeliverFailed(): void {
  confirmAction({
    title: 'Redeliver all failed events?',
    consequence: 'Your receiver gets each of them again, however old, under its first id.',
    action: 'Redeliver',
    run: () => api.webhook.redeliverFailed.mutate({ webhookId }),
    done: 'Failed events queued',
  })
}
</script>

<Page title={webhook ? nameOf(webhook) : 'Webhook'} back={{ href: list, label: 'Webhooks' }}>
  {#snippet badge()}
    {#if webhook}
      <WebhookStatus {webhook} />
    {/if}
  {/snippet}
  {#snippet actions()}
    {#if webhook}
      <Button icon={Send} disabled={!webhook.enabled} onclick={sendTest}>Send test event</Button>
      <RowMenu
        name={nameOf(webhook)}
        items={[
          webhook.enabled && { label: 'Redeliver failed', run: redeliverFailed },
          ...webhookActions(webhook, () => goto(list)),
        ]}
      />
    {/if}
  {/snippet}
  {#if webhook && !webhook.enabled}
    <Notice tone="warn"
      >While it is disabled, new events are not kept for it, and pending deliveries wait.</Notice
    >
  {:else if webhook?.failingSince}
    <Notice tone="warn">
      Every attempt since <Time at={webhook.failingSince} format="minute" /> has failed. Events are retried
      for about three days.
    </Notice>
  {/if}
  <Card>
    <Loaded {query} lines={2}>
      {#snippet children(loaded)}
        <dl class="divide-y">
          <Detail label="Format" value={FORMATS.find(({ value }) => value === loaded.format)?.label} />
          <Detail label="URL" value={loaded.url} copy={loaded.format !== 'slack'} />
          <Detail label="Events" value={describeEvents(loaded)} />
        </dl>
      {/snippet}
    </Loaded>
  </Card>
  {#if webhook}
    <Deliveries {webhookId} />
  {/if}
</Page>
