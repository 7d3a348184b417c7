import { api } from '$lib/api.ts'
import type { Client } from '$lib/clients/client.ts'
import { plural } from '$lib/format/numbers.ts'
import { act, confirmAction, dialogs, type MenuItem } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import ClientDialog from './ClientDialog.svelte'

function stop({ id, name, keyCount }: Client, status: 'suspended' | 'inactive'): void {
  const verb = status === 'suspended' ? 'Suspend' : 'Deactivate'
  confirmAction({
    title: `${verb} ${name}?`,
    consequence: `Every request with its ${plural(keyCount, 'key')} is refused from now on, until you activate it again.`,
    action: `${verb} client`,
    run: () => api.client.update.mutate({ clientId: id, status }),
    done: `Client is ${status}`,
  })
}

function remove({ id, name, keyCount }: Client, afterwards?: () => unknown): void {
  confirmAction({
    title: `Delete ${name}?`,
    consequence: `This revokes its ${plural(keyCount, 'key')} at once and cannot be undone. Its requests stay in the log.`,
    action: 'Delete client',
    run: () => api.client.delete.mutate({ clientId: id }).then(afterwards),
    done: 'Client deleted',
  })
}

export function clientActions(client: Client, afterDeleting?: () => unknown): (MenuItem | false)[] {
  if (!session.can('write')) return []
  const isActive = client.status === 'active'
  const activate = (): Promise<unknown> => api.client.update.mutate({ clientId: client.id, status: 'active' })
  return [
    { label: 'Edit', run: () => dialogs.open(ClientDialog, { client }) },
    !isActive && { label: 'Activate', run: () => act(activate, 'Client is active') },
    isActive && { label: 'Suspend', run: () => stop(client, 'suspended') },
    isActive && { label: 'Deactivate', run: () => stop(client, 'inactive') },
    { label: 'Delete', danger: true, run: () => remove(client, afterDeleting) },
  ]
}
