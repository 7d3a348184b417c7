import type { RouteRules } from '../guard/gate.ts'

export const RULES = 'apikee:rules'
export const ANONYMOUS = 'apikee:anonymous'
/** Where Nest keeps what `@UseGuards()` names. */
export const GUARDS = '__guards__'

/** The part of reflect-metadata, which Nest loads, that is used here. */
export const metadata = Reflect as unknown as {
  getMetadata<Value>(key: string, target: object): Value | undefined
  getOwnMetadata<Value>(key: string, target: object): Value | undefined
  defineMetadata(key: string, value: unknown, target: object): void
}

export function combine(
  outer: RouteRules | undefined,
  inner: RouteRules | undefined,
): RouteRules | undefined {
  if (!outer || !inner) return outer ?? inner
  return { scopes: [...(outer.scopes ?? []), ...(inner.scopes ?? [])], cost: inner.cost ?? outer.cost }
}

/** A method's word beats its controller's; on the same one, `@Apikee()` beats `@AllowAnonymous()`. */
export function accessOf(controller: object, handler: object): RouteRules | 'anonymous' | undefined {
  const outer = metadata.getMetadata<RouteRules>(RULES, controller)
  const inner = metadata.getMetadata<RouteRules>(RULES, handler)
  if (inner) return combine(outer, inner)
  if (metadata.getMetadata(ANONYMOUS, handler)) return 'anonymous'
  return outer ?? (metadata.getMetadata(ANONYMOUS, controller) ? 'anonymous' : undefined)
}
