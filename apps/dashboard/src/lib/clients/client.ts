import { api, type Outputs } from '../api.ts'
import type { Option, Tone } from '../kit/index.ts'

export type Client = Outputs['client']['list']['data'][number]

export const CLIENT_TONES: Record<Client['status'], Tone> = {
  active: 'good',
  suspended: 'bad',
  inactive: 'neutral',
}

export const CLIENT_STATUSES = Object.keys(CLIENT_TONES) as Client['status'][]

export async function findClients(projectEnv: string, search: string | undefined): Promise<Option[]> {
  const { data } = await api.client.list.query({ projectEnv, search, maxKeys: 0 })
  // Names may repeat; tenants do not.
  const repeats = (client: Client): boolean =>
    data.some((other) => other !== client && other.name === client.name)
  return data.map((client) => ({
    value: client.id,
    label: repeats(client) ? `${client.name} (${client.tenant})` : client.name,
  }))
}
