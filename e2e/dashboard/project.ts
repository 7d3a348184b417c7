import { randomUUID } from 'node:crypto'
import type { Api, Site } from './site.ts'

/** A project of a test's own, with a limited template, and a way to send it checks as a guarded API does. */
export async function createProject(site: Site, api: Api, slug: string) {
  const projectEnv = `${slug}-production`
  const templates = [{ name: 'Starter', rateLimitMonth: 5 }]
  const { envs } = await api.project.create.mutate({
    slug,
    name: slug,
    envs: [{ type: 'production', templates }, { type: 'staging' }],
  })
  const templateId = envs.list.flatMap((environment) => environment.templates.list)[0]?.id
  const { rawKey: serverKey } = await api.credential.create.mutate({
    name: slug,
    scopes: ['sdk'],
    projectEnv,
  })

  async function validate(batch: object) {
    const response = await fetch(`${site.server.url}/api/v1/validate`, {
      method: 'POST',
      headers: { 'x-api-key': serverKey, 'content-type': 'application/json' },
      body: JSON.stringify({ projectEnv, checks: [], ...batch }),
    })
    if (!response.ok) throw new Error(await response.text())
    return response.json()
  }

  return {
    projectEnv,
    templateId,
    path: `/env/${projectEnv}`,

    async addClient(name: string, more: object = {}) {
      const { id, keys } = await api.client.create.mutate({
        projectEnv,
        name,
        type: 'company',
        keys: [{ name: 'Main' }],
        ...more,
      })
      return { id, key: keys[0]?.rawKey as string }
    },

    /** Answers the reason for each, or `admitted`. With `units`, each is then settled at that cost. */
    async check(key: string, { units, ...more }: Record<string, unknown> = {}, times = 1): Promise<string[]> {
      const checks = Array.from({ length: times }, () => ({
        id: randomUUID(),
        at: Date.now(),
        key,
        methodPath: 'GET:::/orders/:id',
        path: '/orders/1',
        ip: '192.0.2.7',
        ...more,
      }))
      const outcomes = checks.map(({ id, at }) => ({ id, at, status: 200, durationMs: 12 }))
      const { verdicts } = await validate({ autoRegisterEndpoints: true, checks, outcomes })
      if (units !== undefined)
        await validate({ settlements: checks.map(({ id, at }) => ({ id, at, units })) })
      return verdicts.map(({ reason }) => reason ?? 'admitted')
    },
  }
}
