// A user's app, with its settings in the environment. `/stop` and `/close` end it in two of the ordinary ways.
import { createServer } from 'node:http'

const { Apikee } = await import(new URL('index.js', process.env.SDK))
const { apikeeGuard } = await import(new URL('node.js', process.env.SDK))

const apikee = new Apikee({ failOpen: false, serverTimeout: Number(process.env.TIMEOUT_MS ?? 30_000) })
const guarded = apikeeGuard({ apikee })((_request, response) => response.end('served'))
const stop = () => server.close().closeAllConnections()
const close = () => apikee.close().then(() => process.exit(7))

const server = createServer((request, response) => {
  if (request.url === '/stop') response.end(stop)
  else if (request.url === '/close') response.end(close)
  else guarded(request, response)
}).listen(Number(process.env.PORT), '127.0.0.1')

const HANDLERS = {
  close,
  stop() {
    console.log(`SIGTERM, with ${process.listenerCount('SIGTERM')} listener`)
    process.exitCode = 3
    stop()
  },
}
if (process.env.ON_SIGTERM) process.on('SIGTERM', HANDLERS[process.env.ON_SIGTERM])
