/**
 * `admin` covers members, server keys, signing secrets and webhooks; `owner` the team itself.
 * `check` is the part of `sdk` that a proxy needs, so whatever accepts it accepts `sdk` too.
 */
export type Permission = 'read' | 'write' | 'check' | 'sdk' | 'admin' | 'owner'

export const ROLES = ['owner', 'admin', 'member', 'viewer'] as const
export type Role = (typeof ROLES)[number]

export const CREDENTIAL_SCOPES = ['*', 'read', 'write', 'sdk', 'check'] as const
export type CredentialScope = (typeof CREDENTIAL_SCOPES)[number]

export const ROLE_PERMISSIONS: Record<Role, readonly Permission[]> = {
  owner: ['read', 'write', 'sdk', 'admin', 'owner'],
  admin: ['read', 'write', 'sdk', 'admin'],
  member: ['read', 'write'],
  viewer: ['read'],
}

const SCOPE_PERMISSIONS: Record<CredentialScope, readonly Permission[]> = {
  '*': ROLE_PERMISSIONS.admin,
  // A change answers with what it changed, so writing cannot be had without reading.
  write: ['read', 'write'],
  read: ['read'],
  sdk: ['sdk'],
  check: ['check'],
}

export function permissionsOfScopes(scopes: readonly CredentialScope[]): Permission[] {
  return [...new Set(scopes.flatMap((scope) => SCOPE_PERMISSIONS[scope]))]
}
