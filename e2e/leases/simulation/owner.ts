import type { Random } from '../../support/random.ts'
import type { Cast, Change, Customer } from './cast.ts'
import { type Ban, type History, NEVER, type Span } from './history.ts'
import type { Time } from './time.ts'

export interface OwnerParts {
  time: Time
  random: Random
  history: History
  cast: Cast
  change(...change: Change): Promise<unknown>
}

type Kind = Pick<Ban, 'of' | 'reason'> & { make: Change; undo?(made: { id: string }): Change }

function kindsOfBan({ client, key, clientId, keyId, ips: [ip, otherIp] }: Customer): Record<string, Kind> {
  const lift = ({ id }: { id: string }): Change => ['fraudBlock.lift', { blockId: id }]
  return {
    revocation: { of: { key }, reason: 'REVOKED', make: ['key.revoke', { keyId }] },
    disabling: {
      of: { key },
      reason: 'DISABLED',
      make: ['key.update', { keyId, enabled: false }],
      undo: () => ['key.update', { keyId, enabled: true }],
    },
    suspension: {
      of: { client },
      reason: 'CLIENT_SUSPENDED',
      make: ['client.update', { clientId, status: 'suspended' }],
      undo: () => ['client.update', { clientId, status: 'active' }],
    },
    'allow-list': {
      of: { ip },
      reason: 'IP_NOT_ALLOWED',
      make: ['client.update', { clientId, ipWhitelist: [otherIp, neighboursOf(ip as string)] }],
      undo: () => ['client.update', { clientId, ipWhitelist: null }],
    },
    'address block': {
      of: { ip },
      reason: 'FRAUD_SUSPECTED',
      make: ['fraudBlock.create', { address: ip, minutes: 60 }],
      undo: lift,
    },
    'key block': {
      of: { key },
      reason: 'FRAUD_SUSPECTED',
      make: ['fraudBlock.create', { keyId, minutes: 60 }],
      undo: lift,
    },
  }
}

/** The addresses of the client's other key. */
function neighboursOf(ip: string): string {
  return ip.replace(/(\d)\.\d$/, (_, index) => `${1 - Number(index)}.0/24`)
}

/** Makes the changes that leases must not outlive. A client has one ban at a time, and a limit one change. */
export class Owner {
  readonly #parts: OwnerParts
  readonly #busy = new Set<string | object>()

  constructor(parts: OwnerParts) {
    this.#parts = parts
  }

  async ban(): Promise<void> {
    const { time, random, history, cast } = this.#parts
    // Those without a tight limit hold the most units.
    const customer = random.pick(random.next() < 0.7 ? cast.customers.slice(-4) : cast.customers)
    const [label, { of, reason, make, undo }] = random.pick(Object.entries(kindsOfBan(customer)))
    if (this.#busy.has(customer.client) || this.#busy.has(customer) || this.#isLimited(customer, undo)) return
    this.#busy.add(customer.client)
    const open = { begunAt: NEVER, returnedAt: NEVER }
    const ban: Ban = { label, of, reason, ...open, undone: { ...open } }
    history.bans.push(ban)
    history.count(`changes: ${label}`)
    const made = await this.#make(ban, make)
    if (undo) {
      await time.sleep(random.between(600, 1500))
      await this.#make(ban.undone, undo(made as { id: string }))
    } else this.#busy.add(customer)
    this.#busy.delete(customer.client)
  }

  async lowerLimit(): Promise<void> {
    const { random, history, cast } = this.#parts
    const { limit, resize } = random.pick(cast.limits)
    if (this.#busy.has(limit)) return
    this.#busy.add(limit)
    const last = limit.sizes.at(-1)?.size as number
    const size = Math.floor(Math.min(last, 2000) * random.between(0.3, 0.9))
    const lowered = { size, begunAt: NEVER, returnedAt: NEVER }
    limit.sizes.push(lowered)
    history.count('changes: lowered limit')
    await this.#make(lowered, resize(size))
    this.#busy.delete(limit)
  }

  /** A revoked key's limit could not be lowered. */
  #isLimited({ key }: Customer, undo: Kind['undo']): boolean {
    return !undo && this.#parts.history.limits.some(({ of }) => of.key === key)
  }

  async #make(span: Span, change: Change): Promise<unknown> {
    const { time } = this.#parts
    span.begunAt = time.now
    const made = await this.#parts.change(...change)
    span.returnedAt = time.now
    return made
  }
}
