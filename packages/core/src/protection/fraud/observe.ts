import type { Environment } from '../../catalog/environments/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import type { Traffic } from '../../metering/usage/traffic.ts'
import { raiseAlerts } from './alerts/raise.ts'
import { observeAddresses } from './observe-addresses.ts'
import { observeKeys } from './observe-keys.ts'
import { loadPolicy } from './policy.ts'

/** Runs in the rollup's transaction and under its lock, so it sees each check exactly once. */
export async function observeTraffic(
  tx: Database,
  environment: Environment,
  { sightings, badKeys }: Traffic,
  now: Date,
): Promise<void> {
  if (sightings.length === 0 && badKeys.length === 0) return
  const pass = { tx, envId: environment.id, policy: await loadPolicy(tx, environment.id, now), now }
  const suspicions = [...(await observeKeys(pass, sightings)), ...(await observeAddresses(pass, badKeys))]
  if (suspicions.length > 0) await raiseAlerts(pass, suspicions)
}
