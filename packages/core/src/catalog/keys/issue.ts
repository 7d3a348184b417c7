import { issueClientKey, type KeyPayload, KeyTooLongError } from '@apikee/protocol/client-key'
import { describeKey } from '@apikee/protocol/fingerprint'
import { LIMITS } from '@apikee/protocol/limits'
import type { z } from 'zod'
import { invalidField } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { Client } from '../clients/schema.ts'
import type { Environment } from '../environments/schema.ts'
import { readSigningSecrets, type SigningSecret } from '../signing-secrets/store.ts'
import type { newKey } from './fields.ts'
import { insertKeys } from './insert.ts'
import { newIssuedId } from './issued-id.ts'
import { toKeyLimits } from './limits.ts'
import type { Key } from './schema.ts'

export interface KeyRequest extends z.output<typeof newKey> {
  client: Pick<Client, 'id' | 'tenant'>
  /** The `env` claim; the environment's type when left out. */
  environment?: string
  /** What a rotation hands down. */
  inherited?: Pick<Key, 'limits' | 'counterId'>
  /** Where the request sits in the input, such as `keys.0.`. */
  at?: string
}

interface Signed {
  id: string
  rawKey: string
  metadataSigned: boolean
}

export interface IssuedKey {
  key: Key
  /** What only the answer to this call may show. */
  once: Omit<Signed, 'id'>
}

/** Signs and records keys, and answers them in order. The caller holds `lockEnvironment`. */
export async function issueKeys(
  context: Context,
  environment: Environment,
  requests: KeyRequest[],
): Promise<IssuedKey[]> {
  if (requests.length === 0) return []
  const [signer] = (await readSigningSecrets(context, environment.id)) as [SigningSecret]
  const prepared = requests.map(({ client, at = '', inherited, ...fields }) => {
    const { scopes = ['*'], environment: env = environment.type, expiresAt, notBefore, metadata } = fields
    if (expiresAt && notBefore && notBefore >= expiresAt) {
      throw invalidField(`${at}notBefore`, 'must be before expiresAt, or the key would never work')
    }
    const claims = { tid: client.tenant, scp: scopes, env, exp: seconds(expiresAt), nbf: seconds(notBefore) }
    const signed = sign({ ...claims, meta: metadata ?? undefined }, signer.secret)
    if (!signed)
      throw invalidField(`${at}scopes`, `do not fit in a key of ${LIMITS.keyLength} characters: use fewer`)
    const { id, ...once } = signed
    const row = {
      ...fields,
      limits: toKeyLimits(fields.limits, { now: context.now, at }),
      ...inherited,
      ...describeKey(once.rawKey),
      id,
      clientId: client.id,
      scopes,
      environment: env,
      origin: 'issued' as const,
      signingSecretId: signer.id,
    }
    return { row, once }
  })
  const inserted = await insertKeys(
    context,
    environment.id,
    prepared.map(({ row }) => row),
  )
  const byId = new Map(inserted.map((key) => [key.id, key]))
  return prepared.map(({ row, once }) => ({ key: byId.get(row.id) as Key, once }))
}

export async function issueKey(
  context: Context,
  environment: Environment,
  request: KeyRequest,
): Promise<IssuedKey> {
  const [issued] = await issueKeys(context, environment, [request])
  return issued as IssuedKey
}

/** Metadata that does not fit is left out whole: a part of it could be mistaken for all. */
function sign(claims: Omit<KeyPayload, 'id'>, secret: string, metadataSigned = true): Signed | undefined {
  try {
    return { ...issueClientKey(claims, secret, newIssuedId), metadataSigned }
  } catch (error) {
    if (!(error instanceof KeyTooLongError)) throw error
    return claims.meta && sign({ ...claims, meta: undefined }, secret, false)
  }
}

function seconds(time: Date | null | undefined): number | undefined {
  return time ? Math.floor(time.getTime() / 1000) : undefined
}
