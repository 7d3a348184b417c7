<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import WebhookIcon from '@lucide/svelte/icons/webhook'
import { api } from '$lib/api.ts'
import { Button, dialogs, List, Page, Query } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { webhookActions } from './actions.ts'
import WebhookDialog from './WebhookDialog.svelte'
import WebhookStatus from './WebhookStatus.svelte'
import { describeEvents, nameOf, type Webhook } from './webhook.ts'

const { projectEnv, href } = useScope()
const webhooks = new Query(() => api.webhook.list.query({ projectEnv }))
</script>

{#snippet nameCell(webhook: Webhook)}
  <a class="row-link" href={href(`/webhooks/${webhook.id}`)}>{nameOf(webhook)}</a>
  <p class="text-muted truncate text-xs">{webhook.format === 'slack' ? 'Slack · ' : ''}{webhook.url}</p>
{/snippet}
{#snippet statusCell(webhook: Webhook)}
  <WebhookStatus {webhook} />
{/snippet}

<Page
  title="Webhooks"
  description="Calls to your own service, or messages in Slack, when keys change, limits run out or abuse is seen."
>
  {#snippet actions()}
    <Button variant="primary" icon={Plus} onclick={() => dialogs.open(WebhookDialog, {})}>New webhook</Button>
  {/snippet}
  <List
    label="Webhooks"
    query={webhooks}
    columns={[
      { heading: 'Webhook', class: 'fill', cell: nameCell, text: nameOf, sort: 'name' },
      { heading: 'Events', from: 'sm', class: 'max-w-64 truncate', text: describeEvents },
      {
        heading: 'Created',
        from: 'xl',
        time: (webhook) => webhook.createdAt,
        format: 'date',
        sort: 'created',
      },
      { heading: 'Status', cell: statusCell },
    ]}
    {nameOf}
    menu={webhookActions}
    lines={2}
    empty={{
      icon: WebhookIcon,
      title: 'No webhooks yet',
      description: 'Add one to warn a customer before a key expires or a limit is spent.',
    }}
  />
</Page>
