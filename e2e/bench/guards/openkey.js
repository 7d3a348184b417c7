// As in openkey's README, which does not wait for the write. AUTO_PIPELINING adds what ioredis recommends.
import { writeFileSync } from 'node:fs'
import Redis from 'ioredis'
import createOpenkey from 'openkey'

const openkey = createOpenkey({
  redis: new Redis(process.env.REDIS_URL, { enableAutoPipelining: Boolean(process.env.AUTO_PIPELINING) }),
})
const plan = `plan-${process.pid}`
await openkey.plans.create({ id: plan, limit: 1e9, period: '1h' })
const keys = []
while (keys.length < Number(process.env.KEY_COUNT)) keys.push((await openkey.keys.create({ plan })).value)
writeFileSync(process.env.KEYS_FILE, keys.join('\n'))

export const guard = (handler) => async (request, response) => {
  const usage = await openkey.usage.increment(request.headers['x-api-key'])
  response.setHeader('X-Rate-Limit-Limit', usage.limit)
  response.setHeader('X-Rate-Limit-Remaining', usage.remaining)
  response.setHeader('X-Rate-Limit-Reset', usage.reset)
  if (usage.remaining > 0) return handler(request, response)
  response.writeHead(429).end()
}
