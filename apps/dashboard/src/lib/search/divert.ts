import { holdsOwnSecret, MIN_KEY_LENGTH } from '@apikee/protocol/pasted'
import { api } from '../api.ts'
import { dialogs } from '../kit/index.ts'
import InspectSheet from './InspectSheet.svelte'

/** Opens Inspect for text that holds a key. Only the platform can tell an imported one from a name. */
export async function inspectIfKey(text: string, isCurrent: () => boolean): Promise<boolean> {
  if (text.length < MIN_KEY_LENGTH) return false
  const isKey =
    holdsOwnSecret(text) || (await api.search.find.mutate({ text, limit: 1 })).diagnoses.length > 0
  if (isKey && isCurrent()) dialogs.open(InspectSheet, { pasted: text })
  return isKey
}
