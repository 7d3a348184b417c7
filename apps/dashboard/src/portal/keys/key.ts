import SecretDialog from '$lib/kit/SecretDialog.svelte'
import { dialogs } from '$lib/state/dialogs.svelte.ts'
import { FieldError } from '$lib/state/failure.ts'
import type { Outputs } from '../api.ts'

export type Key = Outputs['listKeys']['data'][number]

/** With its ending, since a rotated key and its successor share a name. */
export const keyName = ({ name, keySuffix }: Pick<Key, 'name' | 'keySuffix'>): string =>
  `${name ?? 'Key'} …${keySuffix}`

export function readName(typed: string): string {
  if (typed.trim() === '') throw new FieldError('name', 'Give the key a name.')
  return typed.trim()
}

export function showNewKey(secret: string, more = ''): void {
  dialogs.open(SecretDialog, {
    title: 'Your new key',
    description: `Keep it as you would a password: whoever has it can call the API as you. ${more}`.trim(),
    label: 'Key',
    secret,
  })
}
