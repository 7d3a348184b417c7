import type { Outputs } from '$lib/api.ts'
import { session } from '$lib/shell/session.svelte.ts'

export type Member = Outputs['member']['list']['data'][number]
export type Role = Member['role']

interface RoleOption {
  value: Role
  label: string
  hint: string
}

const ROLES: RoleOption[] = [
  { value: 'viewer', label: 'Viewer', hint: 'Sees clients, keys, usage and logs. Changes nothing.' },
  { value: 'member', label: 'Member', hint: 'Also changes projects, templates, clients and keys.' },
  { value: 'admin', label: 'Admin', hint: 'Also manages members, server keys and signing secrets.' },
  { value: 'owner', label: 'Owner', hint: 'Also appoints owners, and can delete the team.' },
]

/** Nobody grants, changes or removes a role above their own. */
export function managedRoles(): RoleOption[] {
  return ROLES.filter(({ value }) => session.can(value === 'owner' ? 'owner' : 'admin'))
}

export const manages = (role: Role): boolean => managedRoles().some(({ value }) => value === role)
