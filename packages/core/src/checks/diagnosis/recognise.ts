import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, inArray } from 'drizzle-orm'
import { credentials } from '../../catalog/credentials/schema.ts'
import { isVisible } from '../../catalog/environments/find.ts'
import { environments } from '../../catalog/environments/schema.ts'
import { type OwnedKey, selectOwnedKeys } from '../../catalog/keys/find.ts'
import { keys } from '../../catalog/keys/schema.ts'
import { splitToken } from '../../catalog/keys/token-ids.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { candidatesOf, ownSecretsOf, SIGNATURE_LENGTH } from './candidates.ts'

/** A secret in a pasted text. With neither `records` nor `credentialId`, only its form gave it away. */
export interface Secret {
  text: string
  /** One for each environment that has it. */
  records: OwnedKey[]
  credentialId?: string
}

/** Client keys that the caller may see come first. Only hashes go to the database. */
export async function recognise(context: Context, pasted: string): Promise<Secret[]> {
  const known = await findByHash(context, candidatesOf(pasted))
  const secrets = known.filter(
    (secret) => !known.some((other) => other !== secret && other.text.includes(secret.text)),
  )

  for (const joinings of ownSecretsOf(pasted)) {
    const start = joinings[0] as string
    if (secrets.some(({ text }) => text.includes(start) || start.startsWith(text))) continue
    secrets.push({ text: joinings.find(endsInSignature) ?? start, records: [] })
  }
  return secrets
}

function endsInSignature(text: string): boolean {
  const length = /\.(\w+)$/.exec(text)?.[1]?.length
  return length === SIGNATURE_LENGTH || length === SIGNATURE_LENGTH - 1
}

async function findByHash(context: Context, texts: string[]): Promise<Secret[]> {
  if (texts.length === 0) return []
  const candidates = texts.map((text) => ({ text, hash: hashKey(text), token: splitToken(text) }))
  const hashes = candidates.flatMap(({ hash, token }) => (token ? [hash, token.hash] : [hash]))
  const { db, teamId } = context
  const owned = await selectOwnedKeys(
    db,
    and(inArray(keys.hash, hashes), isVisible(context)),
    environments.ordinal.getSQL(),
  )
  const serverKeys = await db
    .select({ id: credentials.id, hash: credentials.hash })
    .from(credentials)
    .where(and(inArray(credentials.hash, hashes), eq(credentials.teamId, teamId)))

  const secrets = candidates.map(({ text, hash, token }) => ({
    text,
    records: owned.filter(
      ({ key }) => key.hash === hash || (key.hash === token?.hash && key.keyPrefix === token.keyPrefix),
    ),
    credentialId: serverKeys.find((serverKey) => serverKey.hash === hash)?.id,
  }))
  return [
    ...secrets.filter(({ records }) => records.length > 0),
    ...secrets.filter(({ records, credentialId }) => credentialId && records.length === 0),
  ]
}
