// A user's app. It is copied into a folder where the SDK is installed from its tarball.
const { apikeeMiddleware } = require('@apikee/client/express')
const express = require('express')

express()
  .use(apikeeMiddleware({ failOpen: false, serverTimeout: 20_000 }))
  .get('/orders', (request, response) => response.json({ tenant: request.apikee.tenant }))
  .listen(Number(process.env.PORT), '127.0.0.1')
