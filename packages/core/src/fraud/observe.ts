import type { Database } from '../database/connect.ts'
import type { Environment } from '../environments/schema.ts'
import { raiseAlerts } from './alerts/raise.ts'
import { observeAddresses } from './observe-addresses.ts'
import { observeKeys } from './observe-keys.ts'
import { loadPolicy } from './policy.ts'

/** The traffic of all nodes since the last rollup of one environment. */
export interface Traffic {
  /** Checks of known keys, refused ones too, grouped by key, address and minute (Unix milliseconds). */
  sightings: { keyId: string; clientId: string; ip: string | null; minute: number; count: number }[]
  /** Distinct keys that did not verify or are unknown, with the address that tried each. */
  badKeys: { ip: string; fingerprint: string }[]
}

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
