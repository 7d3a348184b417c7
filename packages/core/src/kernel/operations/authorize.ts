import type { Actor } from '../access/actor.ts'
import { PlatformError } from '../errors.ts'
import type { Operation } from './define.ts'

export function authorize(actor: Actor, { name, permission, reach }: Operation): void {
  if (actor.kind === 'customer') {
    if (permission === 'portal') return
    throw new PlatformError('FORBIDDEN', `${name} is not part of the portal.`)
  }
  if (permission === 'portal') throw new PlatformError('FORBIDDEN', `${name} needs a portal session.`)
  if (permission === 'public') return
  if (actor.kind === 'anonymous') {
    throw new PlatformError('UNAUTHENTICATED', 'Send a server key in x-api-key, or sign in.')
  }
  if (permission === 'account') {
    if (actor.kind === 'user') return
    throw new PlatformError('FORBIDDEN', `${name} is for signed-in users, not for server keys.`)
  }
  if (actor.lacksSecondFactor) {
    throw new PlatformError(
      'SECOND_FACTOR_REQUIRED',
      'This team requires a second factor. Set one up under Account in the dashboard.',
    )
  }
  const accepted = typeof permission === 'string' ? [permission] : permission
  if (!accepted.some((each) => actor.permissions.includes(each))) {
    const advice =
      actor.kind === 'credential'
        ? " This server key's scopes do not give it. Keys with other scopes are made under Server keys in the dashboard."
        : ''
    throw new PlatformError('FORBIDDEN', `${name} needs the ${accepted.join(' or ')} permission.${advice}`)
  }
  if (reach === 'team' && actor.envId) {
    throw new PlatformError(
      'FORBIDDEN',
      `${name} needs a server key that is not confined to one environment.`,
    )
  }
}
