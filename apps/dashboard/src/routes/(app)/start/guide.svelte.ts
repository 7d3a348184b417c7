import { api } from '$lib/api.ts'
import { session } from '$lib/shell/session.svelte.ts'

/** What the guide made in one environment. Raw keys live only here, in memory, so a reload forgets them. */
export class Guide {
  serverKey = $state<string>()
  client = $state.raw<{ id: string; rawKey: string }>()
  /** The user chose to go through it although the environment has traffic. */
  isRepeated = $state(false)
  readonly projectEnv: string

  constructor(projectEnv: string) {
    this.projectEnv = projectEnv
  }

  /** What was done before this page was loaded, which only the platform remembers. */
  async loadProgress(): Promise<{ guide: Guide; hasServerKey: boolean; isConnected: boolean }> {
    const { projectEnv } = this
    const [log, serverKeys] = await Promise.all([
      api.log.list.query({ projectEnv, status: 'success', limit: 1 }),
      session.can('admin') ? api.credential.list.query({ includeRevoked: false, limit: 100 }) : undefined,
    ])
    const hasServerKey = serverKeys?.data.some(
      (key) => key.projectEnv === projectEnv && key.name === this.#keyName,
    )
    return { guide: this, hasServerKey: hasServerKey ?? false, isConnected: log.data.length > 0 }
  }

  get #keyName(): string {
    return `SDK for ${this.projectEnv}`
  }

  async createServerKey(): Promise<void> {
    const { projectEnv } = this
    const { rawKey } = await api.credential.create.mutate({
      name: this.#keyName,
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
