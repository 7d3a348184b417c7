import { isNode } from '../../runtime.ts'
import { untraced } from '../../tracing/api.ts'
import { fetchTransport } from './fetch.ts'
import { nodeHttpTransport } from './node-http.ts'
import type { Transport } from './transport.ts'

/** The app asked for these itself, so they belong in its trace. Every other call serves many requests, or none. */
const OWN_CALL = /\/(sdk\/keys|sdk\/portal-link)$/

export function createTransport(baseUrl: string): Transport {
  const { post, release } = transportOfRuntime(baseUrl)
  return {
    post: (...call) => (OWN_CALL.test(call[0]) ? post(...call) : untraced(() => post(...call))),
    release,
  }
}

/** Node's modules are taken without `import()`, which Jest and some bundlers do not run. */
function transportOfRuntime(baseUrl: string): Transport {
  if (!isNode) return fetchTransport(baseUrl)
  const base = new URL(baseUrl)
  const http =
    base.protocol === 'https:'
      ? process.getBuiltinModule('node:https')
      : process.getBuiltinModule('node:http')
  return nodeHttpTransport(base, http)
}
