import { api, type Inputs, type Outputs } from '../api.ts'
import type { Option, Tone } from '../kit/index.ts'
import { clientLabel } from './label.ts'

export type Client = Outputs['client']['list']['data'][number]

/** What a bulk change of clients acts on. */
export interface ClientSelection {
  projectEnv: string
  filter: Inputs['client']['updateMany']['filter']
  onDone(): void
}

export const CLIENT_TONES: Record<Client['status'], Tone> = {
  active: 'good',
  suspended: 'bad',
  inactive: 'neutral',
}

export const CLIENT_STATUSES = Object.keys(CLIENT_TONES) as Client['status'][]

export async function findClients(projectEnv: string, search: string | undefined): Promise<Option[]> {
  const { data } = await api.client.list.query({ projectEnv, search, maxKeys: 0 })
  return data.map((client) => ({ value: client.id, label: clientLabel(client) }))
}
