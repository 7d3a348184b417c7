import { and, eq, inArray, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { type Environment, environments } from '../environments/schema.ts'
import { findBuriedNames } from '../environments/tombstones.ts'
import { type Home, isNamedBy, loadHomes } from './homes.ts'
import { keys, retiredKeys } from './schema.ts'

// A key that was made elsewhere belongs to the first environment of the team that adopts or imports it.
// But being first never keeps it from an environment with a better right to it: see `rightTo`.

/** What local mode signs when it is given no `environment`, so it says nothing against any other. */
const DEFAULT_CLAIM = 'production'

type Claimant = Pick<Context, 'db' | 'teamId'>

export interface WantedKey {
  hash: string
  /** Its `env` claim. */
  claim: string
  /** Set if one of the environment's own secrets signed it. */
  signingSecretId: string | undefined
}

/** An import takes this before `lockEnvironment`, so that two environments cannot both import one key. */
export function lockClaims({ db, teamId }: Claimant): Promise<void> {
  return lock(db, `imports ${teamId}`)
}

/** The same for adoption, which takes it last and briefly: no import elsewhere in the team holds it up. */
export function lockAdoptions({ db, teamId }: Claimant): Promise<void> {
  return lock(db, `adoption ${teamId}`)
}

/** Those of `hashes` that any environment of the team has, or had before it was deleted. */
export async function findClaimedHashes(claimant: Claimant, hashes: string[]): Promise<Set<string>> {
  const holders = [...(await findRecords(claimant, hashes)), ...(await findRetired(claimant, hashes))]
  return new Set(holders.map((each) => each.hash))
}

/** Those of `wanted` that the environment may adopt, as far as the team's other environments are concerned. */
export async function keepClaimable<Wanted extends WantedKey>(
  claimant: Claimant,
  envId: string,
  wanted: Wanted[],
): Promise<Wanted[]> {
  const hashes = wanted.map((each) => each.hash)
  const records = await findRecords(claimant, hashes)
  const retired = new Map((await findRetired(claimant, hashes)).map((each) => [each.hash, each.openUpTo]))
  const homes = await loadHomes(claimant.db, claimant.teamId)
  const home = homes.get(envId)
  if (!home) return []
  const foreign = await findForeignClaims(claimant, homes, home, wanted)

  return wanted.filter(({ hash, claim, signingSecretId }) => {
    if (foreign.has(claim)) return false
    const isNamed = isNamedBy(home, claim)
    if (retired.has(hash) && !(isNamed && home.ordinal <= (retired.get(hash) ?? 0))) return false

    return records.every((record) => {
      if (record.hash !== hash) return true
      const holder = homes.get(record.envId)
      if (!holder || holder === home || record.origin === 'issued') return false
      // It was taken from nobody, and a new environment is no reason for it to work again.
      if (record.revokedAt && record.revokedAt < home.createdAt) return false
      const held = rightTo(isNamedBy(holder, claim, record.createdAt), record.signingSecretId)
      return rightTo(isNamed, signingSecretId) > held
    })
  })
}

/** Being named by the key's claim counts most, then having the secret that signed it. */
function rightTo(isNamed: boolean, signingSecretId: string | null | undefined): number {
  return (isNamed ? 2 : 0) + (signingSecretId ? 1 : 0)
}

/** The claims that name another environment of the team, or a deleted one of the project, and never this one. */
async function findForeignClaims(
  { db, teamId }: Claimant,
  homes: Map<string, Home>,
  home: Home,
  wanted: WantedKey[],
): Promise<Set<string>> {
  const claims = [...new Set(wanted.map((each) => each.claim))].filter(
    (claim) => claim && claim !== DEFAULT_CLAIM && !home.claims.has(claim),
  )
  if (claims.length === 0) return new Set()
  const namesOf = (claim: string): string[] => [claim, home.prefix + claim]
  const buried = await findBuriedNames(db, teamId, claims.flatMap(namesOf))
  const living = new Set([...homes.values()].flatMap((each) => [...each.claims.keys()]))
  return new Set(
    claims.filter((claim) => living.has(claim) || namesOf(claim).some((name) => buried.has(name))),
  )
}

/** Call this before deleting an environment, so that its keys stay dead. */
export async function retireKeys(tx: Database, { id, teamId }: Environment): Promise<void> {
  const homes = await loadHomes(tx, teamId)
  const ownClaims = [...(homes.get(id) as Home).claims.keys()]
  const newest = [...homes.values()].reduce((most, each) => Math.max(most, each.ordinal), 0)
  await tx.execute(sql`
    insert into ${retiredKeys} (hash, team_id, open_up_to)
    select hash, ${teamId}::uuid,
      case when origin = 'adopted' and environment not in ${ownClaims} then ${newest}::bigint end
    from ${keys} where env_id = ${id}
    on conflict (hash, team_id) do update set open_up_to = null where excluded.open_up_to is null`)
}

function findRecords({ db, teamId }: Claimant, hashes: string[]) {
  const { hash, envId, origin, signingSecretId, createdAt, revokedAt } = keys
  return db
    .select({ hash, envId, origin, signingSecretId, createdAt, revokedAt })
    .from(keys)
    .innerJoin(environments, eq(environments.id, envId))
    .where(and(inArray(hash, hashes), eq(environments.teamId, teamId)))
}

function findRetired({ db, teamId }: Claimant, hashes: string[]) {
  return db
    .select()
    .from(retiredKeys)
    .where(and(inArray(retiredKeys.hash, hashes), eq(retiredKeys.teamId, teamId)))
}
