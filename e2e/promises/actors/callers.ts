import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { Random } from '../../support/random.ts'
import { APPS, CLIENTS, isDormant, keysOf } from '../cast.ts'

const TICK_MS = 100
const CALLS_PER_TICK = 5
const FLOOD_CALLS_PER_CONNECTION = 100
const GIVE_UP_MS = 60_000

export type Callers = ReturnType<typeof createCallers>

/** The key holders. The apps record the answers, so calls are pipelined and cost their sender next to nothing. */
export function createCallers(ports: number[], rawKeys: Map<string, string>) {
  let sent = 0

  /** Gives all that came back, which is nothing if the app is dead. */
  function send(app: number, keys: string[]): Promise<string> {
    const calls = keys.map((key, place) =>
      [
        `GET /orders/${++sent} HTTP/1.1`,
        'host: shop',
        `x-api-key: ${rawKeys.get(key)}`,
        `x-key-name: ${key}`,
        `connection: ${place === keys.length - 1 ? 'close' : 'keep-alive'}\r\n\r\n`,
      ].join('\r\n'),
    )
    return new Promise((resolve) => {
      let answers = ''
      const socket = connect(ports[app] as number, '127.0.0.1')
      socket.setTimeout(GIVE_UP_MS, () => socket.destroy())
      socket.on('data', (chunk) => {
        answers += chunk
      })
      socket.on('error', () => {}).on('close', () => resolve(answers))
      socket.write(calls.join(''))
    })
  }

  return {
    /** The status of one call. */
    call: async (app: number, key: string): Promise<number> => Number((await send(app, [key])).split(' ')[1]),

    async flood(key: string, callsPerApp: number): Promise<void> {
      const burst = Array(FLOOD_CALLS_PER_CONNECTION).fill(key)
      const length = Math.ceil(callsPerApp / burst.length)
      await Promise.all(APPS.flatMap((app) => Array.from({ length }, () => send(app, burst))))
    },

    /** Ordinary traffic to every app, whether or not it answers. Gives the way to end it. */
    keepCalling(seed: number, isCutOff: (app: number) => boolean): () => Promise<void> {
      const { pick } = new Random(`callers ${seed}`)
      const all = CLIENTS.flatMap(keysOf)
      const usual = all.filter((key) => !isDormant(key))
      const pending: Promise<unknown>[] = []
      let stopped = false
      const ticking = (async () => {
        for (; !stopped; await sleep(TICK_MS)) {
          for (const app of APPS) {
            const keys = Array.from({ length: CALLS_PER_TICK }, () => pick(isCutOff(app) ? all : usual))
            pending.push(send(app, keys))
          }
        }
      })()
      return async () => {
        stopped = true
        await ticking
        await Promise.all(pending)
      }
    },
  }
}
