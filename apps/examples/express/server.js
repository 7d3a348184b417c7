import { Apikee } from '@apikee/client'
import { apikeeMiddleware, requireScope } from '@apikee/client/express'
import express from 'express'

const apikee = new Apikee() // reads APIKEE_SECRET, or APIKEE_SERVER_KEY and APIKEE_PROJECT_ENV
const app = express()

app.use(apikeeMiddleware({ apikee, excludePaths: ['/health'] }))
app.get('/health', (_req, res) => res.json({ ok: true }))
app.get('/orders/:id', (req, res) => res.json({ id: req.params.id, tenant: req.apikee.tenant }))
app.delete('/orders/:id', requireScope('admin'), (_req, res) => res.sendStatus(204))

const server = app.listen(process.env.PORT ?? 4000, '127.0.0.1', async (error) => {
  if (error) throw error
  const url = `http://127.0.0.1:${server.address().port}`
  console.log(`Listening on ${url}`)
  if (apikee.serverMode) return
  const key = await apikee.create('acme', { scopes: ['read'] })
  console.log(`Key: ${key}\nTry: curl -H 'x-api-key: ${key}' ${url}/orders/1`)
})

process.once('SIGTERM', () => server.close(() => apikee.close()))
