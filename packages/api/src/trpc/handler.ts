import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import type { Context } from 'hono'
import { readText } from '../http/body.ts'
import type { CallerOf } from '../http/caller.ts'
import { Calls } from '../http/calls.ts'
import { toTrpcError } from './errors.ts'
import { createRouter } from './router.ts'

const MAX_BATCH_SIZE = 100
const URL_PARAMETERS = ['batch', 'input', 'connectionParams']

export function trpcHandler(callerOf: CallerOf): (context: Context) => Promise<Response> {
  const router = createRouter()
  return async (context) => {
    const caller = callerOf(context)
    const { method, url, raw } = context.req
    caller.fields.strays.push({ values: context.req.query(), takes: URL_PARAMETERS, inputPlace: 'the input' })
    let unreadable: unknown
    const body =
      method === 'POST'
        ? await readText(raw).catch((error) => {
            unreadable = error
            return '{}'
          })
        : undefined

    return fetchRequestHandler({
      router,
      endpoint: '/trpc',
      req: new Request(url, { method, headers: [...raw.headers], body: body || undefined }),
      allowMethodOverride: true,
      maxBatchSize: MAX_BATCH_SIZE,
      createContext() {
        // Thrown here, the refusal takes the shape that the client expects, for one call or a batch.
        if (unreadable) throw toTrpcError(unreadable, caller.platform.logger)
        return { caller, calls: new Calls(caller) }
      },
      responseMeta: () => ({
        headers: new Headers({
          'cache-control': 'no-store',
          ...caller.fields.headers(),
          ...(caller.cookie && { 'set-cookie': caller.cookie }),
        }),
      }),
    })
  }
}
