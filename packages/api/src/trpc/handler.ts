import { beginSso, operations } from '@apikee/core'
import { markInexact } from '@apikee/protocol/exact-numbers'
import type { AnyTRPCRouter } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import type { Context } from 'hono'
import { readText } from '../http/body.ts'
import type { CallerOf, Runner } from '../http/caller.ts'
import { Calls } from '../http/calls.ts'
import { toTrpcError } from './errors.ts'
import { createRouter } from './router.ts'

const MAX_BATCH_SIZE = 100
const URL_PARAMETERS = ['batch', 'input', 'connectionParams']

interface Exchange {
  router: AnyTRPCRouter
  /** The path before a procedure's name. */
  endpoint: string
  caller: Runner
  /** The answer's own, asked for once every call has run. */
  headers(): Record<string, string>
}

export function trpcHandler(callerOf: CallerOf): (context: Context) => Promise<Response> {
  const router = createRouter([...operations, beginSso])
  return (context) => {
    const caller = callerOf(context)
    caller.fields.strays.push({ values: context.req.query(), takes: URL_PARAMETERS, inputPlace: 'the input' })
    const headers = () => ({
      ...caller.fields.headers(),
      ...(caller.cookie && { 'set-cookie': caller.cookie }),
    })
    return answerTrpc(context.req.raw, { router, endpoint: '/trpc', caller, headers })
  }
}

export async function answerTrpc(
  request: Request,
  { router, endpoint, caller, headers }: Exchange,
): Promise<Response> {
  const { method, url } = request
  let unreadable: unknown
  const body =
    method === 'POST'
      ? await readText(request).catch((error) => {
          unreadable = error
          return '{}'
        })
      : undefined

  return fetchRequestHandler({
    router,
    endpoint,
    req: new Request(url, {
      method,
      headers: [...request.headers],
      body: body ? markInexact(body) : undefined,
    }),
    allowMethodOverride: true,
    maxBatchSize: MAX_BATCH_SIZE,
    createContext() {
      // Thrown here, the refusal takes the shape that the client expects, for one call or a batch.
      if (unreadable) throw toTrpcError(unreadable, caller.platform.logger)
      return { caller, calls: new Calls(caller) }
    },
    responseMeta: () => ({ headers: new Headers({ 'cache-control': 'no-store', ...headers() }) }),
  })
}
