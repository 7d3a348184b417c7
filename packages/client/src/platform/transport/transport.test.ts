import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createTransport } from './create.ts'
import { fetchTransport } from './fetch.ts'
import { lastingLookup } from './lookup.ts'
import { codeOf, isReset } from './transport.ts'

const OK = 'HTTP/1.1 200 OK\r\n'
const LONG = 20_000

async function listen(server) {
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return { url: `http://127.0.0.1:${server.address().port}`, sockets, server }
}

const serveRaw = (answer) => listen(net.createServer((socket) => socket.on('data', () => answer(socket))))

describe.each([
  ['node:http', createTransport],
  ['fetch', fetchTransport],
])('the %s transport', (_, create) => {
  test('posts under the base path, and reads a long answer in chunks', async () => {
    const seen = {}
    const { url } = await listen(
      http.createServer((request, response) => {
        Object.assign(seen, { url: request.url, method: request.method }, request.headers)
        request.pipe(response)
      }),
    )
    const text = '0123456789'.repeat(100_000)
    const transport = await create(`${url}/base`)
    expect(await transport.post('/echo', text, LONG)).toEqual({ status: 200, text, date: expect.any(String) })
    expect(seen).toMatchObject({
      url: '/base/echo',
      method: 'POST',
      host: new URL(url).host,
      'content-type': 'application/json',
      'user-agent': 'apikee-client',
      'x-apikee-encrypted': '1',
    })
  })

  test('times out, and tells a reset from a refusal', async () => {
    const { url, server } = await listen(
      http.createServer((request, response) => request.url === '/reset' && response.destroy()),
    )
    const transport = await create(url)
    expect(await transport.post('/reset', '', LONG).catch(isReset)).toBe(true)
    await expect(transport.post('/stall', '', 20)).rejects.toThrow('no answer within 20 ms')
    server.close().closeAllConnections()
    await once(server, 'close')
    const fresh = await create(url)
    await vi.waitFor(async () => expect(await fresh.post('/', '', LONG).catch(codeOf)).toBe('ECONNREFUSED'))
  })

  test('takes an answer that ends with its connection, but not one that is cut short', async () => {
    const whole = await serveRaw((socket) => socket.end('HTTP/1.0 502 Bad Gateway\r\n\r\ndown'))
    expect(await (await create(whole.url)).post('/', '', LONG)).toEqual({ status: 502, text: 'down' })
    const cut = await serveRaw((socket) => socket.end(`${OK}content-length: 9\r\n\r\nhalf`))
    expect(await (await create(cut.url)).post('/', '', LONG).catch(isReset)).toBe(true)
  })
})

describe('on Node', () => {
  test('tracers see each call, and a released connection closes', async () => {
    const { url, sockets } = await listen(http.createServer((_, response) => response.end()))
    const paths = []
    const note = ({ request }) => paths.push(request.path)
    subscribe('http.client.request.start', note)
    onTestFinished(() => unsubscribe('http.client.request.start', note))
    const transport = createTransport(url)
    for (const path of ['/a', '/b']) await transport.post(path, '', LONG)
    expect([paths, sockets.length]).toEqual([['/a', '/b'], 1])
    await vi.waitFor(() => {
      transport.release()
      expect(sockets[0].destroyed).toBe(true)
    })
  })

  test('a look-up that fails or hangs falls back on the last address, if there is one', async () => {
    const failure = new Error('ENOTFOUND')
    const replies = [[failure], [null, '127.0.0.1', 4], [failure], undefined, [null, '127.0.0.2', 4]]
    const lookup = lastingLookup((_host, _options, done) => {
      const reply = replies.shift()
      if (reply) done(...reply)
    })
    const found = []
    while (replies.length > 0)
      found.push(
        await new Promise((done) => lookup('platform', {}, (error, address) => done(error ?? address))),
      )
    expect(found).toEqual([failure, '127.0.0.1', '127.0.0.1', '127.0.0.1', '127.0.0.2'])
  })

  test('time in which the process stands still does not count against a deadline', async () => {
    const { url } = await listen(http.createServer((_, response) => response.end('ok')))
    const answer = createTransport(url).post('/', '', 1200)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1300)
    expect((await answer).text).toBe('ok')
  })
})
