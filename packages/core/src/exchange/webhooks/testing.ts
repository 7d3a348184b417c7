import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'

export interface Received {
  path: string
  headers: IncomingHttpHeaders
  body: string
}

export type Receiver = Awaited<ReturnType<typeof startReceiver>>

/** A webhook receiver on a free loopback port. Replace `answer` to make it misbehave. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString()
    const call = { path: request.url ?? '', headers: request.headers, body }
    receiver.calls.push(call)
    receiver.answer(response, call)
  })
  server.on('connection', () => receiver.connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const receiver = {
    port: (server.address() as AddressInfo).port,
    calls: [] as Received[],
    connections: 0,
    answer: (response: ServerResponse, _call: Received): unknown => response.end('thanks'),
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
  return receiver
}
