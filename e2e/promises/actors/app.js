// A user's app behind the ordinary guard. It writes down each call as it arrives, and each answer before it leaves,
// so that no kill can hide a call that was served.
import { openSync, writeSync } from 'node:fs'
import { createServer } from 'node:http'

const { Apikee } = await import(new URL('index.js', process.env.SDK))
const { apikeeGuard } = await import(new URL('node.js', process.env.SDK))

const file = openSync(process.env.RECORD_FILE, 'a')
const verdicts = new Map()

function record(fields) {
  writeSync(file, `${JSON.stringify({ ...fields, at: Number(process.hrtime.bigint()) / 1e6 })}\n`)
}

function recordAnswer(mark, status) {
  const { reason, code, degraded, quota, leased } = verdicts.get(mark) ?? {}
  verdicts.delete(mark)
  const left = quota && { limit: quota.limit, remaining: quota.remaining }
  record({ mark, status, reason: reason ?? code, degraded, leased, quota: left })
}

/** A handler is not shown the verdict, so it is noted on its way to the guard. */
class Watched extends Apikee {
  async validate(key, request) {
    const verdict = await super.validate(key, request)
    verdicts.set(request.url, verdict)
    return verdict
  }
}

const apikee = new Watched(JSON.parse(process.env.APP_OPTIONS))
const guarded = apikeeGuard({ apikee, routes: ['/orders/:id'] })((request, response) => {
  recordAnswer(request.url, 200)
  response.end('served')
})

createServer(async (request, response) => {
  record({ mark: request.url, key: request.headers['x-key-name'] })
  await guarded(request, response)
  if (response.statusCode !== 200) recordAnswer(request.url, response.statusCode)
}).listen(Number(process.env.PORT), '127.0.0.1')

process.once('SIGTERM', () => apikee.close().then(() => process.exit()))
