import { dialogs } from '../state/dialogs.svelte.ts'
import ConfirmDialog from './ConfirmDialog.svelte'
import type { Confirmation } from './types.ts'

export function confirmAction(confirmation: Confirmation): void {
  dialogs.open(ConfirmDialog, confirmation)
}
