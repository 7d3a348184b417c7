import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import { freePort } from './ports.ts'

export type Relay = Awaited<ReturnType<typeof startProxy>>

/**
 * A TCP proxy on loopback that records what passes, and can cut, stall or refuse its connections. Given several
 * ports it balances as a plain load balancer does: each connection goes to the next port that accepts it.
 * `delayMs` is for each direction.
 */
export async function startProxy(target: number | number[], { record = false, delayMs = 0 } = {}) {
  const targets = [target].flat()
  const sockets = new Set<Socket>()
  /** Connections that have lost a part of their stream, and so can never be used again. */
  const spoilt = new Set<Socket>()
  /** What each connection's client sent, and what came back. */
  const recordings: { sent: string; received: string }[] = []
  let fault: 'stall' | 'dropAnswers' | undefined
  let turn = 0

  async function dial(): Promise<Socket | undefined> {
    const first = turn++
    for (const index of targets.keys()) {
      const upstream = connect(targets[(first + index) % targets.length] as number, '127.0.0.1')
      if (await once(upstream, 'connect').catch(() => false)) return upstream
    }
    return undefined
  }

  async function relay(client: Socket): Promise<void> {
    client.on('error', () => {})
    const upstream = await dial()
    if (!upstream || client.destroyed || !server.listening) {
      for (const socket of [client, upstream]) socket?.destroy()
      return
    }
    const recording = { sent: '', received: '' }
    if (record) recordings.push(recording)
    for (const [from, to, side] of [
      [client, upstream, 'sent'],
      [upstream, client, 'received'],
    ] as const) {
      sockets.add(from.setNoDelay())
      from.on('data', (chunk) => {
        if (record) recording[side] += chunk.toString('latin1')
        if (side === 'received' && fault === 'dropAnswers') spoilt.add(to)
        else if (delayMs > 0) setTimeout(() => to.write(chunk), delayMs)
        else to.write(chunk)
      })
      from.on('error', () => to.destroy())
      from.on('close', () => {
        sockets.delete(from)
        if (!spoilt.has(to)) void (delayMs > 0 ? setTimeout(() => to.end(), delayMs) : to.end())
      })
      if (fault === 'stall') from.pause()
    }
  }

  const port = await freePort()
  const server = createServer(relay).listen(port, '127.0.0.1')
  await once(server, 'listening')

  function cut(): void {
    for (const socket of sockets) socket.destroy()
  }

  function close(): void {
    server.close()
    cut()
  }

  return {
    port,
    url: `http://127.0.0.1:${port}`,
    recordings,
    /** How many of the recorded requests went to a route. */
    countRequests: (route: string): number =>
      recordings.reduce((count, { sent }) => count + sent.split(`${route} HTTP/`).length - 1, 0),
    cut,
    /** Connections stay open, and nothing moves. What was sent meanwhile arrives after `resume`. */
    stall(): void {
      fault = 'stall'
      for (const socket of sockets) socket.pause()
    },
    /** Requests arrive, and their answers do not. */
    dropAnswers(): void {
      fault = 'dropAnswers'
    },
    /** Nothing listens until `resume`. */
    refuse: close,
    async resume(): Promise<void> {
      fault = undefined
      for (const socket of spoilt) socket.destroy()
      spoilt.clear()
      for (const socket of sockets) socket.resume()
      if (!server.listening) await once(server.listen(port, '127.0.0.1'), 'listening')
    },
    close,
  }
}
