import { randomUUID } from 'node:crypto'
import type { TestServer } from '../../../packages/api/src/testing/index.ts'
import { type Environment, LIMIT } from '../../../packages/client/src/guard/testing/metering.ts'
import { SECRET } from '../../../packages/client/src/guard/testing/requests.ts'

/** A new team's environment on the real platform. */
export async function createEnvironment(
  server: TestServer,
): Promise<Environment & { endpoints(): Promise<string[]> }> {
  const { run, serverKey } = await server.createTeam()
  const projectEnv = 'shop-production'
  await run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production' }] })
  const template = await run('template.create', { projectEnv, name: 'Plan', rateLimitMonth: LIMIT })

  return {
    // A failure shows as a 503. What is left to report when the platform stops would only be noise.
    options: { secret: SECRET, serverKey, projectEnv, failOpen: false, serverTimeout: 30_000, onError() {} },
    endpoints: async () => (await run('endpoint.list', { projectEnv })).data.map(({ path }) => path),
    async addCustomer(fields) {
      const keys = [{ name: 'Key', scopes: ['read'] }]
      const input = {
        projectEnv,
        templateId: template.id,
        name: 'Customer',
        type: 'company',
        keys,
        ...fields,
      }
      const client = await run('client.create', input)
      return {
        key: client.keys[0].rawKey,
        revoke: () => run('key.revoke', { projectEnv, keyId: client.keys[0].id }),
        rotate: async () => (await run('key.rotate', { projectEnv, keyId: client.keys[0].id })).rawKey,
        grant: (amount) =>
          run('credits.grant', { projectEnv, clientId: client.id, amount, idempotencyKey: randomUUID() }),
        logs: async () => (await run('log.list', { projectEnv, clientId: client.id, limit: 100 })).data,
      }
    },
  }
}
