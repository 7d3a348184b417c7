import type { Environment } from '../../catalog/environments/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'

/** The traffic of all nodes since the last rollup of one environment. */
export interface Traffic {
  /** Checks of known keys, refused ones too, grouped by key, address and minute (Unix milliseconds). */
  sightings: { keyId: string; clientId: string; ip: string | null; minute: number; count: number }[]
  /** Distinct keys that did not verify or are unknown, with the address that tried each. */
  badKeys: { ip: string; fingerprint: string }[]
}

export type Observer = (tx: Database, environment: Environment, traffic: Traffic, now: Date) => Promise<void>
