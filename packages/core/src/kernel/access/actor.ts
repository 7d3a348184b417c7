import { type Permission, ROLE_PERMISSIONS } from './permissions.ts'

/** A `customer` is a client in the portal. */
export const ACTOR_KINDS = ['anonymous', 'user', 'credential', 'system', 'customer'] as const

/** Who is calling. Transports make one; the executor judges it. */
export interface Actor {
  kind: (typeof ACTOR_KINDS)[number]
  /** The user's, the server key's, or a customer's client's. */
  id?: string
  /** For the audit log: an email address, or a server key's or a client's name. */
  label: string
  teamId?: string
  /** Set when a server key is confined to one environment. */
  envId?: string
  permissions: readonly Permission[]
  /** The user's team requires one. They have no permissions then, and this tells why. */
  lacksSecondFactor?: boolean
  sessionId?: string
  /** The caller's address, for throttling. */
  ip?: string
  /** For the list of a user's sign-ins. */
  userAgent?: string
}

export function anonymousActor(ip?: string, userAgent?: string): Actor {
  return { kind: 'anonymous', label: 'anonymous', permissions: [], ip, userAgent }
}

/** The operator at the command line, or the platform acting by itself. */
export function systemActor(teamId: string, label = 'system'): Actor {
  return { kind: 'system', label, teamId, permissions: ROLE_PERMISSIONS.owner }
}
