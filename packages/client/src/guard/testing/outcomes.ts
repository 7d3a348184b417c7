import { once } from 'node:events'
import { request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it, onTestFinished, vi } from 'vitest'
import { Apikee } from '../../index.ts'
import { startLoopbackPlatform } from '../../testing/loopback-platform.ts'
import { type Framework, start } from './app.ts'

const PAUSE_MS = 60

/** A client in server mode, a key that it admits, and what it has told the platform. */
export async function startReporting() {
  const platform = await startLoopbackPlatform()
  const apikee = new Apikee({ ...platform.options, serverTimeout: 20_000, onError() {} })
  onTestFinished(async () => {
    await apikee.close()
    await platform.stop()
  })
  const outcomes = () =>
    vi.waitFor(
      async () => {
        await apikee.flush()
        expect(platform.sent('outcomes')).not.toEqual([])
        return platform.sent('outcomes')
      },
      { timeout: 20_000, interval: 10 },
    )
  return { platform, apikee, key: platform.sign(), outcomes }
}

/** The status and the duration that reach the usage log. */
export function outcomeCases(framework: Framework): void {
  async function call(amend, headers = {}) {
    const { apikee, key, outcomes } = await startReporting()
    const app = await start(framework, { app: [{ guard: { apikee } }] }, amend)
    const path = framework.rpc?.url ?? '/orders/7'
    const outgoing = request({
      host: '127.0.0.1',
      port: app.port,
      path,
      headers: { 'x-api-key': key, ...headers },
      agent: false,
    })
    return { app, outcomes, outgoing: outgoing.on('error', () => {}).end() }
  }

  it('499 for a caller that leaves before the answer', async () => {
    const { app, outgoing, outcomes } = await call(async () => {
      outgoing.destroy()
      await vi.waitFor(
        async () =>
          expect(await new Promise((done) => app.server.getConnections((_, count) => done(count)))).toBe(0),
        { timeout: 20_000, interval: 5 },
      )
      await sleep(1)
    })
    expect(await outcomes()).toMatchObject([{ status: 499 }])
  })

  it('a settlement that comes after the response', async () => {
    const { platform, apikee, key, outcomes } = await startReporting()
    const kept = []
    const app = await start(
      framework,
      { app: [{ guard: { apikee } }] },
      async (claims) => void kept.push(claims),
    )
    await app.order({ key })
    const [{ id }] = await outcomes()
    await kept[0].settle(9)
    expect(platform.sent('settlements')).toMatchObject([{ id, units: 9 }])
  })

  // Yoga answers a resolver's error with 200.
  it.each(
    framework.name === 'Yoga'
      ? []
      : [
          [false, undefined, [0]],
          [false, 3, [3]],
          [true, undefined, []],
        ],
  )('a 500 with chargeErrors %s, that the handler settled at %s', async (chargeErrors, own, expected) => {
    const { platform, apikee, key, outcomes } = await startReporting()
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const app = await start(framework, { app: [{ guard: { apikee, chargeErrors } }] }, async (claims) => {
      if (own) void claims.settle(own)
      // These have nothing that would catch an error.
      if (/^(Express 4|node:http)$/.test(framework.name)) return { status: 500 }
      throw new Error('The handler failed.')
    })
    await app.order({ key })
    expect(await outcomes()).toMatchObject([{ status: 500 }])
    expect(platform.sent('settlements').map(({ units }) => units)).toEqual(expected)
  })

  if (framework.rpc) return

  function openStream() {
    let controller: ReadableStreamDefaultController
    const stream = new ReadableStream({
      start(given) {
        controller = given
        controller.enqueue(Buffer.from('first'))
      },
    })
    return {
      amend: async () => ({ stream }),
      close: () => controller.close(),
      fail: () => controller.error(new Error('The source broke.')),
    }
  }

  it('the whole length of a stream', async () => {
    const { amend, close } = openStream()
    const { outgoing, outcomes } = await call(amend)
    const [response] = await once(outgoing, 'response')
    await sleep(PAUSE_MS + 5)
    close()
    expect(Buffer.concat(await response.toArray()).toString()).toBe('first')
    const [{ status, durationMs }] = await outcomes()
    expect(status).toBe(200)
    expect(durationMs).toBeGreaterThanOrEqual(PAUSE_MS)
  })

  it('500 for a stream that fails', async () => {
    const { amend, fail } = openStream()
    const { outgoing, outcomes } = await call(amend)
    const [response] = await once(outgoing, 'response')
    response.on('error', () => {})
    fail()
    expect(await outcomes()).toMatchObject([{ status: 500 }])
  })

  it.each([
    [499, 'a caller', '*/*'],
    [200, 'an EventSource', 'text/event-stream'],
  ])('%i for %s that leaves a stream', async (status, _name, accept) => {
    const { outgoing, outcomes } = await call(openStream().amend, { accept })
    await once(outgoing, 'response')
    outgoing.destroy()
    expect(await outcomes()).toMatchObject([{ status }])
  })
}
