import type { Manifest, Transaction } from './manifest.ts'

/** Version 0.1.0 had this many. It issued keys without the mark of `newIssuedId`. */
const MIGRATIONS_WITHOUT_MARK = 2

export interface ClosedEnvironment {
  team: string
  projectEnv: string
  /** It has adopted keys that its own secrets signed, so an app may depend on that. */
  signsLocally: boolean
}

/**
 * A key that 0.1.0 issued after its backup looks like one that an app signed with the environment's secret.
 * Adopting it would drop its client's limits and any revocation, so those secrets stop adopting.
 */
export async function closeAdoption(tx: Transaction, manifest: Manifest): Promise<ClosedEnvironment[]> {
  if (manifest.migrations.length > MIGRATIONS_WITHOUT_MARK) return []
  await tx`update signing_secrets set adopts = false`
  const closed = await tx<ClosedEnvironment[]>`
    select teams.name as team, project_env as "projectEnv", environments.id in (
      select env_id from keys where origin = 'adopted' and signing_secret_id is not null) as "signsLocally"
    from environments join teams on teams.id = team_id
    order by ordinal`
  return [...closed]
}
