import { coversEndpoint, declare, lockOperations } from './document.ts'
import { type GuardDescription, lockOf } from './locks.ts'

export type { SwaggerOptions } from './locks.ts'

/**
 * Puts the lock on the operations that the guards cover, in place, and returns the document.
 * With no guard given, that is every operation.
 */
export function injectSwagger<Spec extends object>(
  spec: Spec,
  ...guards: (GuardDescription | undefined)[]
): Spec {
  const locks = (guards.length > 0 ? guards : [{}]).map((guard) => lockOf(guard ?? {}))
  lockOperations(spec, (endpoint) => locks.filter((lock) => coversEndpoint(lock, endpoint)))
  for (const lock of locks) declare(spec, lock)
  return spec
}
