import { isNode } from '../../runtime.ts'
import { fetchTransport } from './fetch.ts'
import { nodeHttpTransport } from './node-http.ts'
import type { Transport } from './transport.ts'

/** Node's modules are taken without `import()`, which Jest and some bundlers do not run. */
export function createTransport(baseUrl: string): Transport {
  if (!isNode) return fetchTransport(baseUrl)
  const base = new URL(baseUrl)
  const http =
    base.protocol === 'https:'
      ? process.getBuiltinModule('node:https')
      : process.getBuiltinModule('node:http')
  return nodeHttpTransport(base, http)
}
