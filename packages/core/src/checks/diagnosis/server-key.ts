import { readServerKey } from '@apikee/protocol/server-key'
import { eq } from 'drizzle-orm'
import { readCredentials } from '../../catalog/credentials/read.ts'
import { credentials } from '../../catalog/credentials/schema.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { SIGNATURE_LENGTH } from './candidates.ts'
import { type Diagnosis, refused } from './output.ts'
import type { Secret } from './recognise.ts'

const SERVER_KEY = 'This is a server key. It opens the platform, not a guarded API.'

/** Undefined for another product's key, since others start with `sk_live_` too. */
export async function diagnoseServerKey(
  context: Context,
  { text, credentialId }: Secret,
): Promise<Diagnosis | undefined> {
  const which = credentialId ? eq(credentials.id, credentialId) : eq(credentials.keyPrefix, text.slice(0, 12))
  const [found] = await readCredentials(context, which, { page: 1, limit: 1 })
  const { permissions, envId } = context.actor
  const serverKey = permissions.includes('admin') && !envId ? found : undefined
  if (found && credentialId) {
    const state = found.revokedAt
      ? 'It was revoked.'
      : 'It works, so revoke it if it has reached anyone else.'
    return { ...refused('server_key', `${SERVER_KEY} ${state}`), serverKey }
  }

  if (!found && !text.includes('.')) return undefined
  const signature = text.split('.')[2] ?? ''
  if (signature.length < SIGNATURE_LENGTH - (found ? 0 : 1) && !(found && text.endsWith(found.keySuffix))) {
    return { ...refused('cut', `${SERVER_KEY} It is cut short: check that it was copied whole.`), serverKey }
  }
  return found || !readServerKey(text)
    ? { ...refused('damaged', `${SERVER_KEY} It is damaged: check that it was copied whole.`), serverKey }
    : refused('server_key', `${SERVER_KEY} It is none of this team's.`)
}
