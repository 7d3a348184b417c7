// A user's app under OpenTelemetry's Node SDK, which starts only after Apikee has loaded. `FORMAT` picks our build.
const { createRequire } = require('node:module')
const { trace } = require('@opentelemetry/api')
const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express')
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http')
const { NodeSDK } = require('@opentelemetry/sdk-node')

const load = (name) => (process.env.FORMAT === 'esm' ? import(name) : require(name))

async function main() {
  const { Apikee } = await load('@apikee/client')
  const { apikeeMiddleware } = await load('@apikee/client/express')
  const http = new HttpInstrumentation({ redactedQueryParamsServer: ['api_key'] })
  const telemetry = new NodeSDK({ instrumentations: [http, new ExpressInstrumentation()] })
  telemetry.start()

  const express = createRequire(require.resolve('@apikee/client'))('express')
  const apikee = new Apikee({ leases: true, serverTimeout: 30_000 })
  const work = (_request, response) => {
    trace.getTracer('shop').startSpan('work').end()
    response.end()
  }
  express()
    .get('/sign-up', async (_request, response) => response.json(Boolean(await apikee.create('newcomer'))))
    .use(apikeeMiddleware({ apikee, queryParam: 'api_key' }))
    .get('/orders', work)
    .get('/report', apikeeMiddleware({ apikee, cost: 5 }), work)
    .listen(Number(process.env.PORT), '127.0.0.1')

  process.on('SIGTERM', async () => {
    await apikee.close()
    await telemetry.shutdown()
    process.exit()
  })
}
main()
