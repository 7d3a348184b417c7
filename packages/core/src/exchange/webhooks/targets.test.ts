import { createSocket } from 'node:dgram'
import { Resolver } from 'node:dns/promises'
import { once } from 'node:events'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { DEFAULT_SETTINGS } from '../../kernel/platform/settings.ts'
import { Connection } from './connection.ts'
import { isPublicAddress } from './public-address.ts'
import { resolveByDns } from './resolve.ts'
import { retryDelay } from './retries.ts'
import { readTarget } from './target.ts'
import { type Receiver, startReceiver } from './testing.ts'

const words = (text) => text.trim().split(/\s+/)

describe('the address rule', () => {
  test('refuses what is private, local, reserved or no address, however it is wrapped', () => {
    const refused = words(`
      0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.0 100.127.255.255 127.0.0.1 127.255.255.254 168.63.129.16 169.254.0.1
      172.16.0.0 172.31.255.255 192.0.0.1 192.0.2.1 192.88.99.1 192.168.1.1 198.18.0.1 198.19.255.255
      198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255
      :: ::1 fe80::1 fe80::1%eth0 fec0::1 fc00::1 fd12::1 ff02::1 100::1 2001:db8::1 3fff::1 5f00::1
      ::ffff:127.0.0.1 ::FFFF:a00:1 0:0:0:0:0:ffff:c0a8:101 ::127.0.0.1 ::8.8.8.8 ::ffff:0:10.0.0.1
      64:ff9b::127.0.0.1 64:ff9b::a9fe:1 64:ff9b:1::808:808 2002:7f00:1:: 2001:0:808:808::80ff:fffe
      localhost 0177.0.0.1 2130706433 1.2.3`)
    expect([...refused, ''].filter(isPublicAddress)).toEqual([])
  })

  test('accepts public addresses, right up to the edges of the private ones', () => {
    const accepted = words(`
      1.1.1.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.255.0.0
      172.15.255.255 172.32.0.0 192.169.0.0 198.20.0.0 223.255.255.255
      2606:4700::1111 2001:4860::1 ::ffff:8.8.8.8 64:ff9b::8.8.8.8`)
    expect(accepted.filter((address) => !isPublicAddress(address))).toEqual([])
  })

  test.each(
    words(`
    http://127.1/ http://0x7f.1/ http://2130706433/ http://0177.0.0.1/ http://0/ http://[::1]/ http://10.0.0.1./
    http://[::ffff:10.0.0.1]/ http://LOCALHOST./ http://app.localhost/ http://①②⑦.0.0.1/`),
  )('%s is stored only when the operator allows it', (url) => {
    expect(() => readTarget(url, DEFAULT_SETTINGS)).toThrow('APIKEE_ALLOW_PRIVATE_WEBHOOKS')
    expect(readTarget(url, { ...DEFAULT_SETTINGS, allowPrivateWebhooks: true })).toBe(new URL(url).href)
  })

  test.each([
    ['example.com/hooks', 'full http or https URL'],
    ['ftp://example.com/', 'full http or https URL'],
    ['https://ada:hunter2@example.com/', 'user name or password'],
  ])('%s is no target', (url, message) => {
    expect(() => readTarget(url, DEFAULT_SETTINGS)).toThrow(message)
  })
})

// Every name and literal here leads to the test's own receiver, and to nothing else.
describe('a call', () => {
  let receiver: Receiver
  let connection: Connection
  beforeEach(async () => {
    receiver = await startReceiver()
  })
  afterEach(() => {
    connection.close()
    receiver.close()
  })

  function post(network = {}, origin = 'http://receiver.test') {
    connection = new Connection({
      resolve: async () => ['127.0.0.1'],
      allowPrivate: true,
      timeoutMs: 30_000,
      ...network,
    })
    return connection.post(new URL(`${origin}:${receiver.port}/hook`), { headers: {}, body: '{}' })
  }

  test.each([
    ['http://receiver.test', '127.0.0.1'],
    ['https://receiver.test', '127.0.0.1'],
    ['http://receiver.test', '::ffff:127.0.0.1'],
    ['http://127.0.0.1', '127.0.0.1'],
    ['http://2130706433', '127.0.0.1'],
    ['http://[::ffff:127.0.0.1]', '127.0.0.1'],
  ])('to %s, resolved as %s, opens no connection', async (origin, address) => {
    const { problem } = await post({ allowPrivate: false, resolve: async () => [address] }, origin)
    expect(problem).toContain('private or reserved address')
    expect(problem).not.toContain('127.0.0.1')
    expect(receiver.connections).toBe(0)
  })

  test('dials the address of its one look-up, under the name in the URL', async () => {
    const asked = []
    const resolve = async (name) => asked.push(name) && ['127.0.0.1']
    expect(await post({ resolve })).toMatchObject({ status: 200, body: 'thanks' })
    expect(asked).toEqual(['receiver.test'])
    expect(receiver.calls[0].headers.host).toBe(`receiver.test:${receiver.port}`)
  })

  test('judges what the name server answers', async () => {
    const dns = createSocket('udp4').bind(0, '127.0.0.1')
    dns.on('message', (query, peer) => {
      const question = query.subarray(12, query.indexOf(0, 12) + 5)
      const answers = question.at(-3) === 1 ? 1 : 0
      const header = [query[0], query[1], 0x81, 0x80, 0, 1, 0, answers, 0, 0, 0, 0]
      const record = answers ? [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 0, 0, 4, 127, 0, 0, 1] : []
      dns.send(Buffer.from([...header, ...question, ...record]), peer.port, peer.address)
    })
    await once(dns, 'listening')
    const resolver = new Resolver()
    resolver.setServers([`127.0.0.1:${dns.address().port}`])
    const resolve = resolveByDns(resolver)
    expect((await post({ resolve, allowPrivate: false })).problem).toContain('private')
    expect((await post({ resolve })).status).toBe(200)
    dns.close()
  })

  test('follows no redirect', async () => {
    receiver.answer = (response) => response.writeHead(307, { location: '/elsewhere' }).end()
    expect((await post()).status).toBe(307)
    expect(receiver.calls.map((call) => call.path)).toEqual(['/hook'])
  })

  test('hangs up on a body that never ends', async () => {
    receiver.answer = (response) => response.write('x'.repeat(100_000))
    expect(await post()).toMatchObject({ status: 200, body: 'x'.repeat(1024) })
  })

  test.each([
    ['a silent receiver', { timeoutMs: 50 }, () => {}, 'did not answer in time'],
    ['a silent name server', { timeoutMs: 50, resolve: () => new Promise(() => {}) }, () => {}, 'in time'],
    ['an unknown name', { resolve: async () => [] }, () => {}, 'could not be resolved'],
    ['a hang-up', {}, (response) => response.destroy(), 'closed without an answer'],
    ['an answer that is not HTTP', {}, (response) => response.socket.end('hello\r\n\r\n'), 'The call failed'],
    [
      'a switch of protocols',
      {},
      (response) => response.writeHead(101, { connection: 'upgrade', upgrade: 'x' }).end(),
      'closed without an answer',
    ],
  ])('names %s', async (_, network, answer, problem) => {
    receiver.answer = answer
    expect((await post(network)).problem).toContain(problem)
  })

  test('names a failed TLS handshake', async () => {
    expect((await post({}, 'https://receiver.test')).problem).toContain('TLS handshake failed')
  })
})

test('retries are spread out, and wait as long as the receiver asks, up to an hour', () => {
  const delays = Array.from({ length: 50 }, () => retryDelay(2, undefined))
  expect(new Set(delays).size).toBeGreaterThan(1)
  expect(delays.filter((delay) => delay < 60_000 || delay > 72_000)).toEqual([])
  expect(retryDelay(1, '600')).toBeGreaterThanOrEqual(600_000)
  expect(retryDelay(1, '9'.repeat(400))).toBeLessThanOrEqual(1.2 * 3_600_000)
  expect(retryDelay(1, 'soon')).toBeLessThanOrEqual(6000)
})
