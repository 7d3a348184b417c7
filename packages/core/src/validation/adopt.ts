import { type KeyPayload, readClientKey, verifyClientKey } from '@apikee/protocol/client-key'
import { describeKey, type KeyDescription } from '@apikee/protocol/fingerprint'
import { cleanText } from '@apikee/protocol/text'
import { z } from 'zod'
import { recordAudit } from '../audit/record.ts'
import { tenant } from '../clients/fields.ts'
import { findTenants } from '../clients/find.ts'
import { insertClients } from '../clients/insert.ts'
import { freeSeats } from '../clients/seats.ts'
import { lockEnvironment } from '../environments/find.ts'
import type { Environment } from '../environments/schema.ts'
import { findClaimedHashes, lockClaims } from '../keys/claims.ts'
import { keyId } from '../keys/fields.ts'
import { insertKeys, type NewKeyRow } from '../keys/insert.ts'
import type { Context } from '../operations/define.ts'
import { jsonProblem, text } from '../operations/fields.ts'
import { readSigningSecrets } from '../signing-secrets/store.ts'
import { readWithdrawnSecrets } from '../signing-secrets/withdrawn.ts'

const LAST_MS = Date.UTC(9999, 11, 31)

const storableClaims = z.object({ id: keyId, tid: tenant, scp: z.array(text(4096)), env: text(4096) })

interface Candidate extends KeyDescription {
  rawKey: string
  payload: KeyPayload
}

interface Eligible extends Candidate {
  /** Unset while its tenant has no client. */
  clientId: string | undefined
  signingSecretId: string | undefined
}

/**
 * Records keys that an SDK verified and that the environment has never seen. Whatever may not be adopted is
 * left unknown. Answers the keys that are dead for good: a deleted client's, or a withdrawn secret's.
 */
export async function adoptKeys(
  caller: Context,
  envId: string,
  rawKeys: string[],
  autoCreateClients: boolean,
): Promise<Set<string>> {
  const readable = [...new Set(rawKeys)].flatMap(toCandidate)
  if (readable.length === 0) return new Set()

  // A key that is never adopted comes back with each request. Were it to wait for the locks below, so would
  // every verdict in its envelope, and the SDK would fail open.
  const unlocked = await screen(caller, envId, readable, autoCreateClients)
  if (unlocked.eligible.length === 0) return unlocked.dead

  return caller.db.transaction(async (db) => {
    const context = { ...caller, db }
    await lockClaims(context)
    const environment = await lockEnvironment(db, envId)
    const { eligible, dead } = await screen(context, envId, readable, autoCreateClients)

    const homeless = eligible.filter((each) => !each.clientId).map((each) => each.payload.tid)
    const created = await createClients(context, environment, homeless)
    const rows = eligible.flatMap((each): NewKeyRow[] => {
      const clientId = each.clientId ?? created.get(each.payload.tid)
      return clientId ? [{ ...toRow(each), clientId, signingSecretId: each.signingSecretId }] : []
    })

    const adopted = await insertKeys(context, envId, rows)
    if (adopted.length > 0) {
      const target = `${adopted.length} key${adopted.length > 1 ? 's' : ''} in ${environment.projectEnv}`
      await recordAudit(context, 'key.adopt', { target, details: { keyIds: adopted.map((key) => key.id) } })
    }
    return dead
  })
}

/** Sorts the keys by what may become of them, and changes nothing. */
async function screen(
  context: Context,
  envId: string,
  candidates: Candidate[],
  autoCreateClients: boolean,
): Promise<{ eligible: Eligible[]; dead: Set<string> }> {
  const eligible: Eligible[] = []
  const dead = new Set<string>()
  const hashes = candidates.map((each) => each.hash)
  const claimed = await findClaimedHashes(context, hashes)
  const unclaimed = candidates.filter((each) => !claimed.has(each.hash))
  if (unclaimed.length === 0) return { eligible, dead }

  // An SDK that has been idle may still trust a secret that was withdrawn because it leaked.
  const withdrawn = await readWithdrawnSecrets(context, envId)
  const secrets = await readSigningSecrets(context, envId)
  const tenants = unclaimed.map((each) => each.payload.tid)
  const owners = await findTenants(context.db, envId, tenants)
  for (const candidate of unclaimed) {
    const { rawKey, payload } = candidate
    const signer = secrets.find(({ secret }) => verifyClientKey(rawKey, [secret]).ok)
    const owner = owners.get(payload.tid)
    if (owner === 'deleted' || (!signer && verifyClientKey(rawKey, withdrawn).ok)) dead.add(rawKey)
    else if (owner || autoCreateClients) {
      eligible.push({ ...candidate, clientId: owner?.id, signingSecretId: signer?.id })
    }
  }
  return { eligible, dead }
}

function toCandidate(rawKey: string): Candidate[] {
  const read = readClientKey(rawKey)
  if (!read.ok || !storableClaims.safeParse(read.payload).success) return []
  return [{ rawKey, payload: read.payload, ...describeKey(rawKey) }]
}

/** Answers each tenant's new client's id, for as many as the default template has seats. */
async function createClients(
  context: Context,
  { id: envId, defaultTemplateId: templateId }: Environment,
  tenants: string[],
): Promise<Map<string, string>> {
  if (tenants.length === 0) return new Map()
  const seated = [...new Set(tenants)].slice(0, await freeSeats(context.db, envId, templateId))
  const items = seated.map((each) => ({
    tenant: each,
    name: cleanText(each, 200),
    type: 'service' as const,
    templateId,
  }))
  const created = await insertClients(context, envId, items)
  return new Map(created.map((client) => [client.tenant, client.id]))
}

function toRow({ hash, keyPrefix, keySuffix, payload }: Candidate): Omit<NewKeyRow, 'clientId'> {
  const { id, scp, env, exp, nbf, meta } = payload
  const toDate = (seconds: number | undefined): Date | null =>
    seconds === undefined ? null : new Date(Math.min(Math.max(seconds * 1000, 0), LAST_MS))
  return {
    id,
    hash,
    keyPrefix,
    keySuffix,
    scopes: scp,
    environment: env,
    origin: 'adopted',
    expiresAt: toDate(exp),
    notBefore: toDate(nbf),
    // The key still carries what cannot be stored.
    metadata: meta && !jsonProblem(meta) ? meta : null,
  }
}
