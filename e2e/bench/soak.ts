import { createPublicKey, diffieHellman, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { issueClientKey } from '@apikee/protocol/client-key'
import { deriveChannelKey, ENCRYPTED_HEADER, open, seal } from '@apikee/protocol/envelope'
import { startPlatform } from '../support/platform.ts'
import { runProcess } from '../support/processes.ts'
import { createShop } from '../support/shop.ts'
import { BUDGET, type Comparison, median, progress } from './report.ts'

const MINUTES = 10
const SENDERS = 8
const CHECKS_PER_ENVELOPE = 10
const MAX_ENVELOPES = 2_000_000
const BUDGET_MB = 300

/** Each envelope has a new `epk`. Each check has a new address and a new key: one to adopt, nine unknown. */
export async function benchSoak(): Promise<Comparison[]> {
  const server = await startPlatform()
  try {
    const shop = await createShop(server)
    const { publicKey: x } = await shop.rest('GET', '/channel')
    const platformKey = createPublicKey({ key: { kty: 'OKP', crv: 'X25519', x }, format: 'jwk' })
    const deadline = Date.now() + MINUTES * 60_000
    progress(`Soak: ${MINUTES} minutes`)

    let sent = 0
    const senders = Array.from({ length: SENDERS }, async () => {
      while (Date.now() < deadline && sent < MAX_ENVELOPES) {
        const body = { serverKey: shop.serverKey, sentAt: Date.now(), checks: newChecks(sent++) }
        await sendSealed(server.url, platformKey, body)
      }
    })
    const samples: number[] = []
    const sampler = async (): Promise<void> => {
      for (; Date.now() < deadline; await sleep(5000)) {
        samples.push(Number(await runProcess('ps', ['-o', 'rss=', '-p', `${server.pid}`])) / 1024)
      }
    }
    await Promise.all([...senders, sampler()])

    const fifth = (index: number): number =>
      median(samples.slice((index * samples.length) / 5, ((index + 1) * samples.length) / 5))
    const work = `Server memory over ${(sent * CHECKS_PER_ENVELOPE).toLocaleString('en')} new keys`
    return [
      {
        work: `${work}, peak`,
        unit: 'MB',
        ours: Math.max(...samples),
        against: BUDGET,
        theirs: BUDGET_MB,
        atMost: 1,
      },
      {
        work: 'The same, minutes 9 and 10',
        unit: 'MB',
        ours: fifth(4),
        against: 'minutes 3 and 4',
        theirs: fifth(1),
        atMost: 1.1,
      },
    ]
  } finally {
    await server.close()
  }
}

function newChecks(envelope: number): object[] {
  return Array.from({ length: CHECKS_PER_ENVELOPE }, (_, index) => {
    const serial = envelope * CHECKS_PER_ENVELOPE + index
    const ip = `2001:db8:${(serial >>> 16).toString(16)}:${(serial & 0xffff).toString(16)}::1`
    const common = { id: randomUUID(), at: Date.now(), ip, methodPath: 'GET:::/orders/:id' }
    if (index > 0) return { ...common, key: randomUUID() }
    const { rawKey } = issueClientKey(
      { tid: `tenant-${envelope}`, scp: ['*'], env: 'production' },
      'an app secret',
    )
    return { ...common, key: rawKey, verified: true }
  })
}

async function sendSealed(url: string, publicKey: KeyObject, body: object): Promise<void> {
  const pair = generateKeyPairSync('x25519')
  const key = deriveChannelKey(diffieHellman({ privateKey: pair.privateKey, publicKey }))
  const epk = pair.publicKey.export({ format: 'der', type: 'spki' }).subarray(-32).toString('base64url')
  const response = await fetch(`${url}/api/v1/validate`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', [ENCRYPTED_HEADER]: '1' },
    body: JSON.stringify(seal(key, epk, JSON.stringify(body))),
  })
  const answer = open(key, await response.json())
  if (!JSON.parse(answer).verdicts?.[0].success) throw new Error(`A new key was not adopted: ${answer}`)
}
