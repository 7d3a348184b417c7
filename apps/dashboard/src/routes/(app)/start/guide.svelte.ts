import { api } from '$lib/api.ts'

/** What the guide made in one environment. Raw keys live only here, in memory, so a reload forgets them. */
export class Guide {
  serverKey = $state<string>()
  client = $state.raw<{ id: string; rawKey: string }>()
  readonly projectEnv: string

  constructor(projectEnv: string) {
    this.projectEnv = projectEnv
  }

  async createServerKey(): Promise<void> {
    const { projectEnv } = this
    const { rawKey } = await api.credential.create.mutate({
      name: `SDK for ${projectEnv}`,
      scopes: ['sdk'],
      projectEnv,
    })
    this.serverKey = rawKey
  }

  /** A second walk through the guide gives the same client another key, rather than making a twin. */
  async issueKey(name: string, templateId: string | null): Promise<void> {
    const { projectEnv } = this
    const { data } = await api.client.list.query({
      projectEnv,
      name: name.trim(),
      status: 'active',
      limit: 100,
      maxKeys: 0,
    })
    const { id } =
      data.find((client) => client.name === name.trim()) ??
      (await api.client.create.mutate({ projectEnv, name, type: 'company', templateId }))
    const { rawKey } = await api.key.create.mutate({ clientId: id, name: 'First key' })
    this.client = { id, rawKey }
  }
}

const guides = new Map<string, Guide>()

/** The same one after a visit to another page. */
export function guideFor(envId: string, projectEnv: string): Guide {
  const guide = guides.get(envId) ?? new Guide(projectEnv)
  guides.set(envId, guide)
  return guide
}
