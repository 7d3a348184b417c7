import type { Database } from '../database/connect.ts'
import type { Environment } from '../environments/schema.ts'

/** The traffic of all nodes since the last rollup of one environment. */
export interface Traffic {
  /** Checks of known keys, refused ones too, grouped by key, address and minute (Unix milliseconds). */
  sightings: { keyId: string; clientId: string; ip: string | null; minute: number; count: number }[]
  /** Distinct keys that did not verify or are unknown, with the address that tried each. */
  badKeys: { ip: string; fingerprint: string }[]
}

/** Runs in the rollup's transaction and under its lock, so it sees each check exactly once. */
export async function observeTraffic(
  _tx: Database,
  _environment: Environment,
  _traffic: Traffic,
  _now: Date,
): Promise<void> {}
