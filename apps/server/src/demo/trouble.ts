import { randomUUID } from 'node:crypto'
import { MINUTE_MS } from '@apikee/protocol/duration'
import { PROJECT_ENV, type Shop } from './shop.ts'

const OUTAGE_MS = 6 * MINUTE_MS
const LEAKED_TO = 20
const STAGING_PER_DAY = 50

const checksOf = (key: string, count: number) =>
  Array.from({ length: count }, () => ({
    id: randomUUID(),
    at: Date.now(),
    key,
    methodPath: 'GET:::/orders/:id',
    path: '/orders/1042',
  }))

/** Things that need attention: a short outage, a leaked key, and an environment whose shared limit is spent. */
export async function stageTrouble({ callers, run }: Shop): Promise<void> {
  // The whole history came as requests from an outage. Its last minutes stay listed as one.
  const until = new Date(Date.now() - OUTAGE_MS).toISOString()
  await run('attention.dismissOutage', { projectEnv: PROJECT_ENV, until })

  const leaked = callers.find(({ name }) => name === 'Storefront')?.key as string
  const scattered = checksOf(leaked, LEAKED_TO).map((check, index) => ({
    ...check,
    ip: `2001:db8:${index + 1}::7`,
  }))
  await run('validation.batch', { projectEnv: PROJECT_ENV, checks: scattered })

  const { project_env: projectEnv } = await run('environment.create', {
    projectEnv: 'shop',
    type: 'staging',
    rateLimitDay: STAGING_PER_DAY,
  })
  const { id: clientId } = await run('client.create', { projectEnv, name: 'Load test', type: 'company' })
  const { rawKey } = await run('key.create', { clientId, name: 'Nightly run' })
  await run('validation.batch', { projectEnv, checks: checksOf(rawKey, STAGING_PER_DAY + 12) })
}
