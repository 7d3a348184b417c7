// With `deferUpdates`, the option that Better Auth documents for the lowest latency.
import { writeFileSync } from 'node:fs'
import { apiKey } from '@better-auth/api-key'
import { betterAuth } from 'better-auth'
import { getMigrations } from 'better-auth/db/migration'
import pg from 'pg'

const background = new Set()
const options = {
  baseURL: 'http://127.0.0.1',
  secret: 'a secret that only the benchmark uses, 8f3a9c1e7b',
  database: new pg.Pool({ connectionString: process.env.PEER_DATABASE_URL, max: 20 }),
  telemetry: { enabled: false },
  emailAndPassword: { enabled: true },
  advanced: {
    backgroundTasks: {
      handler: (task) => background.add(task) && task.finally(() => background.delete(task)),
    },
  },
  plugins: [
    apiKey({ deferUpdates: true, rateLimit: { enabled: true, timeWindow: 3_600_000, maxRequests: 1e9 } }),
  ],
}
await (await getMigrations(options)).runMigrations()
const auth = betterAuth(options)

const { user } = await auth.api.signUpEmail({
  body: { name: 'Bench', email: 'bench@example.com', password: 'bench-password' },
})
const keys = []
while (keys.length < Number(process.env.KEY_COUNT))
  keys.push((await auth.api.createApiKey({ body: { userId: user.id } })).key)
writeFileSync(process.env.KEYS_FILE, keys.join('\n'))
await options.database.query('analyze')

export const guard = (handler) => async (request, response) => {
  const { valid } = await auth.api.verifyApiKey({ body: { key: request.headers['x-api-key'] } })
  if (valid) return handler(request, response)
  response.writeHead(401).end()
}

export const settle = () => Promise.all(background)
