import type { Outputs } from '$lib/api.ts'

export type Credential = Outputs['credential']['list']['data'][number]
export type Scope = Credential['scopes'][number]

export const SCOPES: { value: Scope; label: string; hint: string }[] = [
  { value: 'sdk', label: 'SDK', hint: 'Validates and issues keys. Right for the API that you guard.' },
  { value: 'check', label: 'Check', hint: 'Only checks keys. Right for a proxy, such as nginx.' },
  { value: 'read', label: 'Read', hint: 'What a viewer can do.' },
  { value: 'write', label: 'Write', hint: 'What a member can do.' },
  { value: '*', label: 'Full', hint: 'All of the above, and nearly all that an admin can do.' },
]

export function describeScopes(scopes: Scope[]): string {
  return SCOPES.flatMap(({ value, label }) => (scopes.includes(value) ? label : [])).join(', ')
}
