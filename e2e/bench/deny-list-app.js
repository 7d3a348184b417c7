// A guarded app that is warmed up without a deny list, so that what follows `/start` shows the list's cost alone.
import { subscribe } from 'node:diagnostics_channel'
import { createServer } from 'node:http'
import { Apikee } from '@apikee/client'
import { apikeeGuard } from '@apikee/client/node'

/** While it loads, the SDK asks for one page after another. Then it asks about every two seconds. */
const LOADED_AFTER_MS = 1500

const serve = (apikee) =>
  apikeeGuard({ apikee, routes: ['/orders/:id'] })((_request, response) => response.end())
let guarded = serve(new Apikee({ denyList: false }))
let startedAt
let loadMs
let silence

const onChanges = (listener) => (event) => event.request.path.endsWith('/sdk/changes') && listener()
subscribe(
  'http.client.request.start',
  onChanges(() => clearTimeout(silence)),
)
subscribe(
  'http.client.response.finish',
  onChanges(() => {
    const elapsed = performance.now() - startedAt
    silence = setTimeout(() => {
      loadMs ??= elapsed
    }, LOADED_AFTER_MS)
  }),
)

const ROUTES = {
  async '/start'() {
    startedAt = performance.now()
    const apikee = new Apikee({ denyList: process.env.DENY_LIST === 'true' })
    await apikee.ready()
    guarded = serve(apikee)
    return {}
  },
  '/loaded': () => ({ loadMs }),
  '/memory'() {
    // The first frees the buffers' owners, and the second waits for the buffers.
    globalThis.gc()
    globalThis.gc()
    const { heapUsed, external, rss } = process.memoryUsage()
    return { held: heapUsed + external, rss, peak: process.resourceUsage().maxRSS * 1024 }
  },
}

createServer(async (request, response) => {
  if (Object.hasOwn(ROUTES, request.url)) response.end(JSON.stringify(await ROUTES[request.url]()))
  else await guarded(request, response)
}).listen(Number(process.env.PORT), '127.0.0.1')
