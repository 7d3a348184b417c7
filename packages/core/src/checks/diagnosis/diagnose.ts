import { CLIENT_KEY_PREFIX } from '@apikee/protocol/client-key'
import { SERVER_KEY_PREFIX } from '@apikee/protocol/server-key'
import type { Environment } from '../../catalog/environments/schema.ts'
import type { OwnedKey } from '../../catalog/keys/find.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { foreseeAdoption } from '../validation/adopt.ts'
import { whatWasTidied } from './candidates.ts'
import { diagnoseKnown, type Trial } from './known.ts'
import { type Diagnosis, refused } from './output.ts'
import type { Secret } from './recognise.ts'
import { diagnoseServerKey } from './server-key.ts'
import { diagnoseFragment, diagnoseUnknown, NOT_A_KEY } from './unknown.ts'

export interface Question extends Trial {
  pasted: string
  /** Where the key is meant to be used. Left out, each key is judged in its own environment. */
  home: Environment | undefined
}

/** What one of the secrets that `recognise` found is, and what a guarded API would make of it. */
export async function diagnose(context: Context, secret: Secret, question: Question): Promise<Diagnosis> {
  const { text, records } = secret
  const { pasted, home } = question
  const owned = records.find(({ key }) => key.envId === home?.id) ?? records[0]
  if (owned) {
    const known = await diagnoseKnown(context, text, owned, question)
    const found =
      home && owned.key.envId !== home.id ? await elsewhere(context, text, owned, home, known) : known
    return { ...found, tidied: whatWasTidied(pasted, text) }
  }
  if (text.startsWith(CLIENT_KEY_PREFIX)) return diagnoseUnknown(context, text, home)
  if (text.startsWith(SERVER_KEY_PREFIX)) {
    return (await diagnoseServerKey(context, secret)) ?? (await diagnoseFragment(context, text)) ?? NOT_A_KEY
  }
  return refused('webhook_secret', "This is a webhook's secret. It signs deliveries, and opens no API.")
}

async function elsewhere(
  context: Context,
  text: string,
  owned: OwnedKey,
  home: Environment,
  there: Diagnosis,
): Promise<Diagnosis> {
  const own = owned.environment.projectEnv
  const isAdoptable = ['signed', 'unsigned'].includes(await foreseeAdoption(context, home.id, text))
  const here = isAdoptable
    ? `It belongs to ${own}. ${home.projectEnv} does not know it yet, and may adopt it on first use.`
    : `It belongs to ${own}, so ${home.projectEnv} refuses it.`
  return {
    ...refused('elsewhere', `${here} In ${own}: ${there.explanation}`),
    relatedKey: there.key ?? undefined,
  }
}
