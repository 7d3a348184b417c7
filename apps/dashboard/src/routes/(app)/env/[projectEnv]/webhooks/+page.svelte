<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import WebhookIcon from '@lucide/svelte/icons/webhook'
import { api } from '$lib/api.ts'
import { Button, Card, dialogs, Empty, Loaded, Page, Query, RowMenu, Table, Time } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import { webhookActions } from './actions.ts'
import WebhookDialog from './WebhookDialog.svelte'
import WebhookStatus from './WebhookStatus.svelte'
import { describeEvents, nameOf } from './webhook.ts'

const { projectEnv, href } = useScope()
const webhooks = new Query(() => api.webhook.list.query({ projectEnv }))
</script>

<Page
  title="Webhooks"
  description="Signed calls to your own service when keys change, limits run out or abuse is seen."
>
  {#snippet actions()}
    <Button variant="primary" icon={Plus} onclick={() => dialogs.open(WebhookDialog, {})}>New webhook</Button>
  {/snippet}
  <Card flush>
    <Loaded query={webhooks} lines={2}>
      {#snippet children({ data })}
        <Table
          label="Webhooks"
          columns={['Webhook', ['Events', 'wide'], ['Created', 'wider'], 'Status', '']}
          rows={data}
          key={({ id }) => id}
        >
          {#snippet cells(webhook)}
            <td class="fill">
              <a class="row-link" href={href(`/webhooks/${webhook.id}`)}>{nameOf(webhook)}</a>
              <p class="text-muted truncate text-xs">{webhook.url}</p>
            </td>
            <td class="wide max-w-64 truncate">{describeEvents(webhook)}</td>
            <td class="wider text-muted"><Time at={webhook.createdAt} format="date" /></td>
            <td><WebhookStatus {webhook} /></td>
            <td><RowMenu name={nameOf(webhook)} items={webhookActions(webhook)} /></td>
          {/snippet}
          {#snippet empty()}
            <Empty
              icon={WebhookIcon}
              title="No webhooks yet"
              description="Add one to warn a customer before a key expires or a limit is spent."
            />
          {/snippet}
        </Table>
      {/snippet}
    </Loaded>
  </Card>
</Page>
