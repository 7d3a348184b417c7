import { Agent, get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

const CALLS_PER_SECOND = 100

/**
 * Calls at a steady pace until `isDone`, and gives each call's milliseconds. It does not wait for one answer
 * before the next call, so a stall counts against every call that it holds up. One that is not served takes for ever.
 */
export async function callQuietly(url: string, key: string, isDone: () => boolean): Promise<number[]> {
  const agent = new Agent({ keepAlive: true })
  const calls: Promise<number>[] = []
  for (; !isDone(); await sleep(1000 / CALLS_PER_SECOND)) {
    const start = performance.now()
    calls.push(
      new Promise((resolve) => {
        get(`${url}/orders/1`, { agent, headers: { 'x-api-key': key } }, (response) => {
          response
            .resume()
            .on('end', () => resolve(response.statusCode === 200 ? performance.now() - start : Infinity))
        }).on('error', () => resolve(Infinity))
      }),
    )
  }
  return Promise.all(calls).finally(() => agent.destroy())
}

export function after(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000
  return () => performance.now() >= end
}
