import { setTimeout as sleep } from 'node:timers/promises'
import { Apikee } from '@apikee/client'
import { apikeeMiddleware } from '@apikee/client/express'
import express from 'express'
import { announce } from '../announce.js'

const MAX_WORDS = 1000

/** Stands in for a language model. */
async function* generate(length) {
  const words = ['all', 'work', 'and', 'no', 'play']
  for (let at = 0; at < length; at++) yield await sleep(20, words[at % words.length])
}

const apikee = new Apikee()
const app = express()

// A word costs one unit. Five are held at admission, and an error costs nothing.
app.get('/story', apikeeMiddleware({ apikee, cost: 5, chargeErrors: false }), async (req, res) => {
  const length = Number(req.query.words ?? 20)
  if (!Number.isInteger(length) || length < 1 || length > MAX_WORDS) {
    await req.apikee.settle(0)
    return res.status(400).json({ message: `words must be a whole number from 1 to ${MAX_WORDS}.` })
  }

  let sent = 0
  res.type('text/plain')
  for await (const word of generate(length)) {
    // A caller that leaves pays for what it got.
    if (res.destroyed) break
    res.write(`${word} `)
    sent++
  }
  // Before the end of the answer, so that the caller's next request meets the new balance.
  await req.apikee.settle(sent)
  res.end()
})

const server = app.listen(process.env.PORT ?? 4000, '127.0.0.1', () =>
  announce(apikee, server, '/story?words=12'),
)
