import { api, type Inputs } from '../api.ts'
import { refusal } from './refusals.ts'

export type Purpose = Inputs['sso']['begin']

/** Leaves for the provider. It settles only if the user comes back with the Back button. */
export async function beginSso(purpose: Purpose): Promise<void> {
  const { url } = await api.sso.begin.mutate({ again: refusal() !== undefined, ...purpose })
  location.assign(url)
  await new Promise((resolve) => addEventListener('pageshow', resolve, { once: true }))
}
