import { gateOf } from '../guard/gate.ts'
import { createKeySource } from '../guard/key-source.ts'
import type { KeySourceOptions, PathOptions } from '../guard/options.ts'
import { createCoverage } from '../guard/paths.ts'
import type { Lock } from './document.ts'

export interface SwaggerOptions extends KeySourceOptions, PathOptions {}

/** A guard of any adapter, the options of one, or just the name of the key's header. */
export type GuardDescription = SwaggerOptions | string | object

export function lockOf(guard: GuardDescription): Lock {
  const gate = gateOf(guard)
  if (gate) return gate
  if (typeof guard === 'function' || (typeof guard === 'object' && 'secretName' in guard)) {
    throw new TypeError(
      'Swagger needs the guard as the adapter made it, such as the result of sharedKeyGuard().',
    )
  }
  const options: SwaggerOptions = typeof guard === 'string' ? { headerName: guard } : guard
  return { schemes: createKeySource(options).schemes, covers: createCoverage(options) }
}
