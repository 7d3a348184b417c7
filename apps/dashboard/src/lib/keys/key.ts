import type { Outputs } from '../api.ts'
import { clientLabel } from '../clients/label.ts'
import { dialogs, SecretDialog, type Tone } from '../kit/index.ts'

export type Key = Outputs['key']['list']['data'][number]

export const KEY_TONES: Record<Key['status'], Tone> = {
  active: 'good',
  scheduled: 'accent',
  expired: 'neutral',
  disabled: 'warn',
  revoked: 'bad',
}

export const KEY_STATUSES = Object.keys(KEY_TONES) as Key['status'][]

export const KEY_SORTS = ['name', 'client', 'status', 'requests', 'units', 'lastUsedAt', 'expiresAt'] as const

export const keyName = ({ name, keySuffix }: Key): string => name ?? `Key …${keySuffix}`

export function showNewKey(key: Outputs['key']['create'], more = ''): void {
  const unsigned =
    key.metadataSigned === false
      ? 'Its metadata is too large to travel in the key, so only the platform has it.'
      : ''
  dialogs.open(SecretDialog, {
    title: 'Key issued',
    description:
      `Give it to ${clientLabel(key)}, to send in the x-api-key header. ${more} ${unsigned}`.trim(),
    label: 'Key',
    secret: key.rawKey,
  })
}
