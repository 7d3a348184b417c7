import { setTimeout as sleep } from 'node:timers/promises'
import { ENDPOINTS, type Endpoint, FREE_PER_MINUTE, pathOf, pick } from './cast.ts'
import type { Caller } from './shop.ts'

const MEAN_PAUSE_MS = 400

/** Two or three requests a second, one after the other. Resolves to the function that ends them. */
export async function startTraffic(apiUrl: string, callers: Caller[]): Promise<() => Promise<void>> {
  async function call({ key, ip, userAgent }: Caller, endpoint: Endpoint = pick(ENDPOINTS)): Promise<void> {
    const response = await fetch(apiUrl + pathOf(endpoint), {
      method: endpoint.method,
      headers: { 'x-api-key': key, 'x-forwarded-for': ip, 'user-agent': userAgent },
      signal: AbortSignal.timeout(10_000),
    })
    await response.arrayBuffer()
  }

  // So that the first look at the dashboard already shows a spent limit, spent credits and a revoked key.
  const burst = FREE_PER_MINUTE * 2 + 1
  await Promise.all(
    callers.flatMap((caller) =>
      Array.from({ length: caller.plan === 'Free' ? burst : 2 }, () => call(caller)),
    ),
  )

  let isStopped = false
  async function keepCalling(): Promise<void> {
    while (!isStopped) {
      // A failure is the SDK's to report, and no reason to end the demo.
      await Promise.all([
        call(pick(callers)).catch(() => {}),
        sleep(MEAN_PAUSE_MS * (0.25 + 1.5 * Math.random())),
      ])
    }
  }
  const running = keepCalling()
  return () => {
    isStopped = true
    return running
  }
}
