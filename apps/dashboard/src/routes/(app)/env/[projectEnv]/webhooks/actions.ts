import { api } from '$lib/api.ts'
import { act, confirmAction, dialogs, type MenuItem } from '$lib/kit/index.ts'
import RotateSecretDialog from './RotateSecretDialog.svelte'
import WebhookDialog from './WebhookDialog.svelte'
import { nameOf, type Webhook } from './webhook.ts'

export function webhookActions(webhook: Webhook, afterDelete?: () => unknown): (MenuItem | false)[] {
  const { id: webhookId, enabled } = webhook
  const toggle = () => api.webhook.update.mutate({ webhookId, enabled: !enabled })
  const remove = () =>
    confirmAction({
      title: `Delete ${nameOf(webhook)}?`,
      consequence:
        'Its delivery log goes with it, and pending deliveries are never sent. This cannot be undone.',
      action: 'Delete webhook',
      run: () => api.webhook.delete.mutate({ webhookId }).then(afterDelete),
      done: 'Webhook deleted',
    })
  return [
    { label: 'Edit', run: () => dialogs.open(WebhookDialog, { webhook }) },
    webhook.format !== 'slack' && {
      label: 'Rotate secret',
      run: () => dialogs.open(RotateSecretDialog, { webhookId }),
    },
    {
      label: enabled ? 'Disable' : 'Enable',
      run: () => act(toggle, enabled ? 'Webhook disabled' : 'Webhook enabled'),
    },
    { label: 'Delete', danger: true, run: remove },
  ]
}
