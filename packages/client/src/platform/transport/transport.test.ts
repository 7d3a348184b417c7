import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { AnswerReader } from './answer-reader.ts'
import { createTransport } from './create.ts'
import { fetchTransport } from './fetch.ts'
import { nodeHttpTransport } from './node-http.ts'
import { socketTransport } from './socket.ts'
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
  ['socket', createTransport],
  ['node:http', (url) => nodeHttpTransport(new URL(url), http)],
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
    expect(await transport.post('/echo', text, LONG)).toEqual({ status: 200, text })
    expect(seen).toMatchObject({
      url: '/base/echo',
      method: 'POST',
      host: new URL(url).host,
      'content-type': 'application/json',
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

describe('the socket transport', () => {
  test.each([
    [1, 'content-length: 2\r\n\r\nok'],
    [1, 'Keep-Alive: timeout=5\r\nContent-Length: 2\r\n\r\nok'],
    [2, 'Keep-Alive: timeout=1\r\nContent-Length: 2\r\n\r\nok'],
    [2, 'Connection: Close\r\ncontent-length: 2\r\n\r\nok'],
    [2, 'content-length: 2\r\n\r\nok, and more'],
  ])('makes %i connection(s) for two calls that are answered %j', async (count, rest) => {
    const { url, sockets } = await serveRaw((socket) => socket.write(OK + rest))
    const transport = await createTransport(url)
    for (const body of ['a', 'b']) expect((await transport.post('/', body, LONG)).text).toBe('ok')
    expect(sockets).toHaveLength(count)
  })

  test('drops an idle connection that speaks, or that it is told to release', async () => {
    const { url, sockets } = await serveRaw((socket) => socket.write(`${OK}content-length: 2\r\n\r\nok`))
    const transport = await createTransport(url)
    await transport.post('/', '', LONG)
    sockets[0].write('HTTP/1.1 408 Request Timeout\r\ncontent-length: 0\r\n\r\n')
    await once(sockets[0], 'close')
    expect(await transport.post('/', '', LONG)).toEqual({ status: 200, text: 'ok' })
    transport.release()
    await once(sockets[1], 'close')
  })

  test("an idle connection keeps no process alive, even one to a host's second address", async () => {
    const { url } = await serveRaw((socket) => socket.write(`${OK}content-length: 2\r\n\r\nok`))
    const addresses = ['127.0.0.2', '127.0.0.1'].map((address) => ({ address, family: 4 }))
    const lookup = (_host, _options, found) => setImmediate(found, null, addresses)
    const dial = vi.fn((onread) =>
      net.connect({ host: 'localhost', port: new URL(url).port, lookup, onread }),
    )
    expect((await socketTransport(new URL(url), dial).post('/', '', LONG)).text).toBe('ok')
    const socket = dial.mock.results[0].value
    expect(socket.autoSelectFamilyAttemptedAddresses).toHaveLength(2)
    expect(socket._handle.hasRef()).toBe(false)
  })

  test('gives way to node:http while a library has replaced its request function', async () => {
    const { url } = await listen(
      http.createServer((request, response) => response.end(request.headers.connection)),
    )
    const early = await createTransport(url)
    expect((await early.post('/', '', LONG)).text).toBe('')

    const spy = vi.spyOn(http, 'request')
    onTestFinished(() => spy.mockRestore())
    for (const transport of [early, await createTransport(url)]) {
      expect((await transport.post('/', '', LONG)).text).toBe('keep-alive')
    }
    expect(spy).toHaveBeenCalledTimes(2)
  })
})

describe('reading an answer', () => {
  const holds = (...args) => fc.assert(fc.property(...args), { seed: 9112, numRuns: 500 })
  const text = fc.string({ unit: fc.constantFrom('a', '0', '\r\n', '\r', ';', '\xff', OK), size: '+1' })

  function readInPieces(wire, sizes) {
    const reader = new AnswerReader()
    const results = []
    for (let at = 0, turn = 0; at < wire.length; turn++) {
      const size = sizes[turn % sizes.length]
      results.push(reader.read(wire.slice(at, at + size)))
      at += size
    }
    return results
  }

  test('gives the body when its last byte arrives, however it is framed and split', () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 })
    holds(fc.array(text), fc.boolean(), fc.boolean(), sizes, (parts, chunked, extras, split) => {
      const body = parts.join('')
      const chunks = parts
        .filter(Boolean)
        .map((part) => `${part.length.toString(16).toUpperCase()}${extras ? ';x=1' : ''}\r\n${part}\r\n`)
      const rest = chunked
        ? `Transfer-Encoding: chunked\r\n\r\n${chunks.join('')}0\r\n${extras ? 'x: y\r\n' : ''}\r\n`
        : `X-Content-Length: 1\r\nContent-Length:  ${body.length} \r\n\r\n${body}`
      const results = readInPieces(`${extras ? 'HTTP/1.1 100 Continue\r\n\r\n' : ''}${OK}${rest}`, split)
      expect(results.pop()).toEqual({ status: 200, text: body })
      expect(results.filter(Boolean)).toEqual([])
    })
  })

  test.each([
    'SSH-2.0-OpenSSH',
    'HTTP/1.1 2000 OK\r\n\r\n',
    `${OK}content-length: -1\r\n\r\n`,
    `${OK}content-length: 1\r\ncontent-length: 2\r\n\r\n`,
    `${OK}content-length: 1\r\ntransfer-encoding: chunked\r\n\r\n`,
    `${OK}transfer-encoding: gzip\r\n\r\n`,
    `${OK}transfer-encoding: chunked\r\n\r\n-1\r\n`,
    `${OK}transfer-encoding: chunked\r\n\r\n1\r\nab\r\n`,
    `${OK}x: ${'y'.repeat(70_000)}`,
  ])('refuses malformed answer %#', (wire) => {
    expect(() => new AnswerReader().read(wire)).toThrow('not valid HTTP/1.1')
  })

  test('refuses an answer without end', () => {
    const reader = new AnswerReader()
    reader.read(`${OK}\r\n`)
    const mebibyte = 'x'.repeat(2 ** 20)
    expect(() => Array.from({ length: 97 }, () => reader.read(mebibyte))).toThrow('too large')
  })
})
