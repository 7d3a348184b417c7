// The Express example's route, in an app that refuses what the platform has not confirmed.
import { apikeeMiddleware } from '@apikee/client/express'
import express from 'express'

express()
  .use(apikeeMiddleware({ failOpen: false }))
  .get('/orders/:id', (req, res) => res.json({ id: req.params.id }))
  .listen(process.env.PORT, '127.0.0.1')
