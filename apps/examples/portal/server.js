import { Apikee } from '@apikee/client'
import { apikeeMiddleware } from '@apikee/client/express'
import express from 'express'

const apikee = new Apikee() // reads APIKEE_SERVER_KEY and APIKEE_PROJECT_ENV
const app = express()

/** Stands in for your own sign-in. The tenant must come from that, and never from the request. */
function signedIn(req, _res, next) {
  req.user = { tenant: 'acme' }
  next()
}

app.use(apikeeMiddleware({ apikee, excludePaths: ['/account', '/account/api-keys'] }))
app.get('/orders/:id', (req, res) => res.json({ id: req.params.id, tenant: req.apikee.tenant }))

app.get('/account', signedIn, (_req, res) => res.send('<a href="/account/api-keys">Manage API keys</a>'))
app.get('/account/api-keys', signedIn, async (req, res) => {
  const options = { manageKeys: true, scopes: ['read'], returnUrl: `${origin()}/account` }
  const link = await apikee.portalLink(req.user.tenant, options).catch(console.error)
  if (link) res.redirect(303, link.url)
  else res.status(503).send('Your keys cannot be managed just now. Try again shortly.')
})

const origin = () => `http://127.0.0.1:${server.address().port}`
const server = app.listen(process.env.PORT ?? 4000, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(`Listening on ${origin()}\nOpen ${origin()}/account`)
})
