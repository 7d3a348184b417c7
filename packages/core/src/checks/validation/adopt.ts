import { type KeyPayload, readClientKey, verifyClientKey } from '@apikee/protocol/client-key'
import { describeKey, type KeyDescription } from '@apikee/protocol/fingerprint'
import { cleanText } from '@apikee/protocol/text'
import { z } from 'zod'
import { tenant } from '../../catalog/clients/fields.ts'
import { findTenants } from '../../catalog/clients/find.ts'
import { insertClients } from '../../catalog/clients/insert.ts'
import { freeSeats } from '../../catalog/clients/seats.ts'
import { lockEnvironmentIfAny } from '../../catalog/environments/find.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { keepClaimable, lockAdoptions, type WantedKey } from '../../catalog/keys/claims.ts'
import { keyId } from '../../catalog/keys/fields.ts'
import { insertKeys, type NewKeyRow } from '../../catalog/keys/insert.ts'
import { isIssuedId } from '../../catalog/keys/issued-id.ts'
import { readSigningSecrets } from '../../catalog/signing-secrets/store.ts'
import { readWithdrawnSecrets } from '../../catalog/signing-secrets/withdrawn.ts'
import { recordAudit } from '../../kernel/audit/record.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { jsonProblem, text } from '../../kernel/operations/fields.ts'
import { GAVE_UP, sideWrites } from './side-writes.ts'

const LAST_MS = Date.UTC(9999, 11, 31)

const storableClaims = z.object({ id: keyId, tid: tenant, scp: z.array(text(4096)), env: text(4096) })

interface Candidate extends KeyDescription {
  rawKey: string
  payload: KeyPayload
}

interface Eligible extends Candidate, WantedKey {
  /** Unset while its tenant has no client. */
  clientId: string | undefined
}

export interface Adoption {
  /** Dead for good: a deleted client's, or a withdrawn secret's. */
  dead: Set<string>
  /** Held up by a long write. They may be adopted at the next try. */
  postponed: Set<string>
}

/**
 * Records keys that an SDK verified and that the environment has never seen. Whatever may not be adopted is
 * left unknown.
 */
export async function adoptKeys(
  caller: Context,
  envId: string,
  rawKeys: string[],
  autoCreateClients: boolean,
): Promise<Adoption> {
  const readable = [...new Set(rawKeys)].flatMap(toCandidate)
  // A key that is never adopted comes back with each request, and must not wait for the locks each time.
  const unlocked = await screen(caller, envId, readable, autoCreateClients)
  if (unlocked.eligible.length === 0) return { dead: unlocked.dead, postponed: new Set() }

  const dead = await sideWrites(caller.platform).attempt(`adoption ${envId}`, async (db) => {
    const context = { ...caller, db }
    const environment = await lockEnvironmentIfAny(db, envId)
    if (!environment) return unlocked.dead
    await lockAdoptions(context)
    const locked = await screen(context, envId, readable, autoCreateClients)
    await record(context, environment, locked.eligible)
    return locked.dead
  })
  if (dead !== GAVE_UP) return { dead, postponed: new Set() }
  return { dead: unlocked.dead, postponed: new Set(unlocked.eligible.map((each) => each.rawKey)) }
}

/** What a first use would make of an unknown key. An `unsigned` one is adopted if the app can verify it. */
export async function foreseeAdoption(
  context: Context,
  envId: string,
  rawKey: string,
): Promise<'signed' | 'unsigned' | 'dead' | 'barred'> {
  const { eligible, dead } = await screen(context, envId, toCandidate(rawKey), true)
  if (!eligible[0]) return dead.size > 0 ? 'dead' : 'barred'
  return eligible[0].signingSecretId ? 'signed' : 'unsigned'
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
  if (candidates.length === 0) return { eligible, dead }

  const secrets = await readSigningSecrets(context, envId)
  const wanted = candidates.flatMap((candidate) => {
    const signer = secrets.find(({ secret }) => verifyClientKey(candidate.rawKey, [secret]).ok)
    if (signer && !signer.adopts) return []
    return [{ ...candidate, claim: candidate.payload.env, signingSecretId: signer?.id }]
  })
  const claimable = await keepClaimable(context, envId, wanted)
  if (claimable.length === 0) return { eligible, dead }

  // An SDK that has been idle may still trust a secret that was withdrawn because it leaked.
  const withdrawn = await readWithdrawnSecrets(context, envId)
  const tenants = claimable.map((each) => each.payload.tid)
  const owners = await findTenants(context.db, envId, tenants)
  for (const candidate of claimable) {
    const { rawKey, payload, signingSecretId } = candidate
    const owner = owners.get(payload.tid)
    if (owner === 'deleted' || (!signingSecretId && verifyClientKey(rawKey, withdrawn).ok)) dead.add(rawKey)
    else if (owner || autoCreateClients) eligible.push({ ...candidate, clientId: owner?.id })
  }
  return { eligible, dead }
}

async function record(context: Context, environment: Environment, eligible: Eligible[]): Promise<void> {
  const homeless = eligible.filter((each) => !each.clientId).map((each) => each.payload.tid)
  const created = await createClients(context, environment, homeless)
  const rows = eligible.flatMap((each): NewKeyRow[] => {
    const clientId = each.clientId ?? created.get(each.payload.tid)
    return clientId ? [{ ...toRow(each), clientId, signingSecretId: each.signingSecretId }] : []
  })

  const adopted = await insertKeys(context, environment.id, rows)
  if (adopted.length === 0) return
  const target = `${adopted.length} key${adopted.length > 1 ? 's' : ''} in ${environment.projectEnv}`
  await recordAudit(context, 'key.adopt', { target, details: { keyIds: adopted.map((key) => key.id) } })
}

function toCandidate(rawKey: string): Candidate[] {
  const read = readClientKey(rawKey)
  if (!read.ok || !storableClaims.safeParse(read.payload).success) return []
  // Its record is elsewhere, or was lost in a restore, and with it perhaps a revocation.
  if (isIssuedId(read.payload.id)) return []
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
