import { randomUUID } from 'node:crypto'
import { MINUTE_MS } from '@apikee/protocol/duration'
import { toMethodPath } from '@apikee/protocol/method-path'
import { drawAnswer, ENDPOINTS, pathOf, pick, realCost } from './cast.ts'
import { type Caller, PROJECT_ENV, type Run, type Shop } from './shop.ts'

const MINUTES = 24 * 60
const MEAN_PER_MINUTE = 6
const BATCH_SIZE = 1000

/** A day of requests, reported as an SDK reports those that it admitted during an outage. */
export async function sendHistory({ callers, run }: Shop): Promise<void> {
  const active = callers.filter((caller) => !caller.isRevoked)
  const now = Date.now()
  const times: number[] = []
  for (let ago = MINUTES; ago > 1; ago--) {
    const dailyCycle = 1 + 0.6 * Math.cos((2 * Math.PI * (ago - 120)) / MINUTES)
    const count = Math.round(MEAN_PER_MINUTE * dailyCycle * (0.5 + Math.random()))
    for (let each = 0; each < count; each++) times.push(now - Math.round((ago - Math.random()) * MINUTE_MS))
  }
  await reportRequests(run, active, times)
}

/** A request at each of the times, by one of the callers. */
export async function reportRequests(run: Run, callers: Caller[], times: number[]): Promise<void> {
  while (times.length > 0) {
    const requests = times.splice(0, BATCH_SIZE).map((at) => {
      const { key, ip, userAgent, scopes } = pick(callers)
      const endpoint = pick(ENDPOINTS.filter(({ scope }) => scopes?.includes(scope) ?? true))
      const ref = { id: randomUUID(), at }
      const methodPath = toMethodPath(endpoint.method, endpoint.route)
      const answer = drawAnswer(endpoint)
      return {
        check: {
          ...ref,
          key,
          ip,
          userAgent,
          methodPath,
          path: pathOf(endpoint),
          cost: endpoint.cost,
          verified: true,
          deferred: true,
        },
        outcome: { ...ref, ...answer },
        settlement: endpoint.isSettled && { ...ref, units: realCost(answer) },
      }
    })
    await run('validation.batch', {
      projectEnv: PROJECT_ENV,
      checks: requests.map(({ check }) => check),
      outcomes: requests.map(({ outcome }) => outcome),
    })
    const settlements = requests.flatMap(({ settlement }) => settlement ?? [])
    await run('validation.batch', { projectEnv: PROJECT_ENV, settlements })
  }
}
