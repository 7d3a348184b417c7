import { api } from '../api.ts'
import { clientLabel } from '../clients/label.ts'
import { act, confirmAction, dialogs, type MenuItem } from '../kit/index.ts'
import { session } from '../shell/session.svelte.ts'
import EditKeyDialog from './EditKeyDialog.svelte'
import KeyLimitsDialog from './KeyLimitsDialog.svelte'
import { type Key, keyName } from './key.ts'
import RotateKeyDialog from './RotateKeyDialog.svelte'

const setEnabled = (key: Key, enabled: boolean): Promise<Key> =>
  api.key.update.mutate({ keyId: key.id, clientId: key.clientId, enabled })

function disable(key: Key): void {
  confirmAction({
    title: `Disable ${keyName(key)}?`,
    consequence: `Calls that ${clientLabel(key)} makes with it are refused from now on, until you enable it again.`,
    action: 'Disable key',
    run: () => setEnabled(key, false),
    done: 'Key disabled',
  })
}

function revoke(key: Key): void {
  confirmAction({
    title: `Revoke ${keyName(key)}?`,
    consequence: `Calls that ${clientLabel(key)} makes with it are refused from now on. This cannot be undone.`,
    action: 'Revoke key',
    run: () => api.key.revoke.mutate({ keyId: key.id, clientId: key.clientId }),
    done: 'Key revoked',
  })
}

export function keyActions(key: Key): (MenuItem | false)[] {
  if (!session.can('write') || key.status === 'revoked') return []
  return [
    { label: 'Edit name or expiry', run: () => dialogs.open(EditKeyDialog, { key }) },
    { label: 'Edit limits', run: () => dialogs.open(KeyLimitsDialog, { key }) },
    !key.replacedBy && { label: 'Rotate', run: () => dialogs.open(RotateKeyDialog, { key }) },
    key.enabled && { label: 'Disable', run: () => disable(key) },
    !key.enabled && { label: 'Enable', run: () => act(() => setEnabled(key, true), 'Key enabled') },
    { label: 'Revoke', danger: true, run: () => revoke(key) },
  ]
}
