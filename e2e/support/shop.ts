import type { TestServer } from './platform.ts'

export interface Customer {
  clientId: string
  keyId: string
  key: string
}

export type Shop = Awaited<ReturnType<typeof createShop>>

/** A team with one environment and one template, set up over REST. */
export async function createShop(server: TestServer, template: object = {}, team = 'Shop') {
  const { rawKey: serverKey } = await server.createCredential(team)
  const projectEnv = 'shop-production'

  /** Any status but a 2xx is an error. */
  async function rest(method: string, path: string, body?: unknown, url = server.url) {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { 'x-api-key': serverKey, 'content-type': 'application/json' },
      body: body === undefined ? undefined : JSON.stringify(body),
    })
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`)
    return response.json()
  }

  const envs = [{ type: 'production', templates: [{ name: 'Plan', ...template }] }]
  await rest('POST', '/project', { slug: 'shop', name: 'Shop', envs })
  const templateId: string = (await rest('GET', `/client/templates?project_env=${projectEnv}`)).data[0].id

  return {
    serverKey,
    projectEnv,
    templateId,
    rest,
    /** What turns an app's server mode on. */
    settings: { APIKEE_SERVER_KEY: serverKey, APIKEE_PROJECT_ENV: projectEnv },

    async addClients(count: number): Promise<Customer[]> {
      const items = Array.from({ length: count }, (_, index) => ({
        name: `Customer ${index}`,
        type: 'company',
        templateId,
        keys: [{ name: 'First key' }],
      }))
      const created = await rest('POST', `/client?project_env=${projectEnv}`, items)
      return created.map(({ id, keys }) => ({ clientId: id, keyId: keys[0].id, key: keys[0].rawKey }))
    },

    async countLogs(filter: Record<string, string> = {}): Promise<number> {
      return (await rest('GET', `/project/${projectEnv}/logs?${new URLSearchParams(filter)}`)).pagination
        .total
    },
  }
}
