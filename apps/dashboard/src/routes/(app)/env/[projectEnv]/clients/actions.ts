import { api } from '$lib/api.ts'
import type { Client } from '$lib/clients/client.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { plural } from '$lib/format/numbers.ts'
import { act, confirmAction, dialogs, type MenuItem } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import ClientDialog from './ClientDialog.svelte'

const MEANINGS = {
  suspended:
    'Suspend a customer whom you expect back, as over an unpaid invoice or abuse: callers get 403 with CLIENT_SUSPENDED. For one who has left, use Deactivate.',
  inactive:
    'Deactivate a customer who has left, to keep their keys and history: callers get 403 with CLIENT_INACTIVE. For a pause, use Suspend.',
}

function stop({ id, name, tenant, keyCount }: Client, status: 'suspended' | 'inactive'): void {
  const verb = status === 'suspended' ? 'Suspend' : 'Deactivate'
  confirmAction({
    title: `${verb} ${clientLabel({ name, tenant })}?`,
    consequence: `Every request with its ${plural(keyCount, 'key')} is refused from now on, until you activate it again. ${MEANINGS[status]}`,
    action: `${verb} client`,
    run: () => api.client.update.mutate({ clientId: id, status }),
    done: `Client is ${status}`,
  })
}

function activate({ id, name, tenant, templateId, limits }: Client): void {
  const run = (): Promise<unknown> => api.client.update.mutate({ clientId: id, status: 'active' })
  const done = 'Client is active'
  if (templateId !== null || limits.length > 0) return void act(run, done)
  confirmAction({
    title: `Activate ${clientLabel({ name, tenant })} without limits?`,
    consequence: 'It has no template, so it has no limits of its own. To give it some, edit it first.',
    action: 'Activate client',
    run,
    done,
  })
}

function remove({ id, name, tenant, keyCount }: Client, afterwards?: () => unknown): void {
  confirmAction({
    title: `Delete ${clientLabel({ name, tenant })}?`,
    consequence: `This revokes its ${plural(keyCount, 'key')} at once and cannot be undone. Its requests stay in the log.`,
    action: 'Delete client',
    run: () => api.client.delete.mutate({ clientId: id }).then(afterwards),
    done: 'Client deleted',
  })
}

export function clientActions(client: Client, afterDeleting?: () => unknown): (MenuItem | false)[] {
  if (!session.can('write')) return []
  const isActive = client.status === 'active'
  return [
    { label: 'Edit', run: () => dialogs.open(ClientDialog, { client }) },
    !isActive && { label: 'Activate', run: () => activate(client) },
    isActive && { label: 'Suspend', run: () => stop(client, 'suspended') },
    isActive && { label: 'Deactivate', run: () => stop(client, 'inactive') },
    { label: 'Delete', danger: true, run: () => remove(client, afterDeleting) },
  ]
}
