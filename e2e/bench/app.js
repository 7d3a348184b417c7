// The guarded app, the same for every guard. GUARD names the module that wraps its handler.
import { createServer } from 'node:http'

const { guard, settle } = await import(`./guards/${process.env.GUARD}.js`)

let handled = 0
function handle(_request, response) {
  handled++
  response.setHeader('content-type', 'application/json')
  response.end('{"id":42,"status":"shipped"}')
}
const guarded = guard(handle)

createServer(async (request, response) => {
  if (request.url.startsWith('/open/')) return handle(request, response)
  if (request.url !== '/settle') return guarded(request, response)
  await settle?.()
  response.end(String(handled))
}).listen(Number(process.env.PORT), '127.0.0.1')
