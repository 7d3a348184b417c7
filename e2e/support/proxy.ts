import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'

/** A TCP proxy on loopback that records what passes, and can cut or stall its connections. */
export async function startProxy(targetPort: number, { record = false } = {}) {
  const sockets = new Set<Socket>()
  /** What each connection's client sent, and what came back. */
  const recordings: { sent: string; received: string }[] = []
  let stalled = false

  const server = createServer((client) => {
    const upstream = connect(targetPort, '127.0.0.1')
    const recording = { sent: '', received: '' }
    if (record) recordings.push(recording)
    for (const [from, to, side] of [
      [client, upstream, 'sent'],
      [upstream, client, 'received'],
    ] as const) {
      sockets.add(from.setNoDelay())
      from.on('data', (chunk) => {
        if (record) recording[side] += chunk.toString('latin1')
        to.write(chunk)
      })
      from.on('error', () => to.destroy())
      from.on('close', () => {
        sockets.delete(from)
        to.end()
      })
      if (stalled) from.pause()
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')

  function cut(): void {
    for (const socket of sockets) socket.destroy()
  }

  return {
    port: (server.address() as AddressInfo).port,
    recordings,
    cut,
    /** Connections stay open, and nothing moves. */
    stall(): void {
      stalled = true
      for (const socket of sockets) socket.pause()
    },
    resume(): void {
      stalled = false
      for (const socket of sockets) socket.resume()
    },
    close(): void {
      server.close()
      cut()
    },
  }
}
