import { eq } from 'drizzle-orm'
import { clients } from '../../catalog/clients/schema.ts'
import type { OwnedKey } from '../../catalog/keys/find.ts'
import { describeOneKey } from '../../catalog/keys/output.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { explainRefusal, previewVerdict } from '../validation/preview.ts'
import type { Diagnosis } from './output.ts'

/** The request to judge a key by. */
export interface Trial {
  ip?: string
  scopes?: string[]
  method?: string
  path?: string
  cost?: number
}

/** The verdict that the key's own environment would give now. */
export async function diagnoseKnown(
  context: Context,
  key: string,
  owned: OwnedKey,
  trial: Trial,
): Promise<Diagnosis> {
  const ip = trial.ip || (await allowedAddress(context, owned.key.clientId))
  const { scopes, method, path, cost = 1 } = trial
  const check = { key, ip, scopes, method, path, cost }
  const verdict = await previewVerdict(context, owned.environment.projectEnv, check)
  const admits = `The key would be admitted${ip && !trial.ip ? " from an address on its client's allow-list" : ''}.`
  return {
    ...verdict,
    finding: 'known',
    key: await describeOneKey(context, owned),
    admitted: verdict.success,
    explanation: verdict.reason ? explainRefusal(verdict.reason, verdict, cost) : admits,
  }
}

async function allowedAddress({ db }: Context, clientId: string): Promise<string | undefined> {
  const [client] = await db.select({ ranges: clients.ipRanges }).from(clients).where(eq(clients.id, clientId))
  return client?.ranges?.[0]?.split('/')[0]
}
