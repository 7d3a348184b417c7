import { EventEmitter, once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { type DatabaseHost, type DatabaseUrl, nameOfHost } from '../url.ts'
import { chooseAmong, chooseOnly } from './choose.ts'
import { type Finding, Probe } from './probe.ts'

const POLL_MS = { calm: 250, urgent: 40 }
/** At the start, how long a host that takes writes waits for the others, one of which may have replaced it. */
const RIVALS_MS = 500

interface Events {
  /** `isAnother`: not the same run of the same server as before. */
  found: [finding: Finding, isAnother: boolean]
  lost: [error: Error]
  /** Something was learnt. */
  turn: []
  doubt: []
}

/**
 * Knows which host is the primary, and gives a node's pools their sockets. The driver's own way with several
 * hosts will not do: it tries them in turn, waiting out each that hangs, takes a standby for `read-write`, and
 * keeps its connections to a primary that has been replaced.
 *
 * Several hosts are watched all the time, because a machine that dies closes no socket. A single one is asked
 * only in doubt, which any closed socket raises. In doubt no connection is made.
 */
export class Primary extends EventEmitter<Events> {
  readonly url: DatabaseUrl
  /** How long work is held up after the primary is lost. Then it fails at once, until there is one again. */
  readonly waitMs: number
  /** When another server, or another run of it, last took over. */
  changedAt = Number.NEGATIVE_INFINITY
  readonly #probes: Probe[]
  readonly #findings = new Map<DatabaseHost, Finding>()
  readonly #sockets = new Set<Socket>()
  readonly #startedAt = performance.now()
  #chosen: Finding | undefined
  #run: string | undefined
  #doubtedAt: number | undefined = this.#startedAt
  #loss: { at: number; error: Error } | undefined
  #isWatching = false
  #isClosed = false

  constructor(url: DatabaseUrl, waitMs = 0) {
    super()
    this.setMaxListeners(0)
    this.url = url
    this.waitMs = waitMs
    this.#probes = url.hosts.map((host) => new Probe(url, host))
  }

  /** Why there is no primary, if there is none. */
  get problem(): Error | undefined {
    return this.#loss?.error
  }

  /** Gives the primary, after waiting out a failover. */
  async find(): Promise<DatabaseHost> {
    if (!this.#isWatching) for (const probe of this.#probes) void this.#watch(probe)
    this.#isWatching = true
    while (this.#doubtedAt !== undefined) {
      if (this.#isClosed) throw Object.assign(new Error('The node is closing.'), { code: 'CONNECTION_ENDED' })
      const leftMs = this.#loss ? this.#loss.at + this.waitMs - performance.now() : POLL_MS.calm
      // The driver writes its query on an error, so each gets its own.
      if (this.#loss && leftMs <= 0) throw copyOf(this.#loss.error)
      await this.#next('turn', leftMs)
    }
    return (this.#chosen as Finding).host
  }

  /** Waits while a failover is known to be under way. It never fails. */
  hold(): Promise<unknown> | undefined {
    return this.#loss && this.find().catch(() => {})
  }

  /** After a failure that a failover would explain: whether there is a primary again in time. */
  regain(): Promise<boolean> {
    this.#doubt()
    return this.find().then(
      () => true,
      () => false,
    )
  }

  /** For the driver, which offers each host in turn, and checks the certificate against the one that connects. */
  async connect(host: string | null, port: number): Promise<Socket> {
    for (let isLast = false; ; isLast = true) {
      const primary = await this.find()
      if (this.url.hosts.length > 1 && (primary.host !== host || primary.port !== port)) {
        // With this code, the driver starts over if it has passed the primary.
        throw Object.assign(new Error('The connection to the primary failed.'), { code: 'CONNECTION_CLOSED' })
      }
      try {
        return await this.#dial(primary)
      } catch (error) {
        if (isLast) throw error
      }
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true
    for (const socket of this.#sockets) if (socket.connecting) socket.destroy()
    this.emit('doubt')
    this.emit('turn')
    await Promise.all(this.#probes.map((probe) => probe.hangUp()))
  }

  #dial({ host, port }: DatabaseHost): Promise<Socket> {
    const socket = connect(host.includes('/') ? { path: `${host}/.s.PGSQL.${port}` } : { host, port })
    this.#sockets.add(socket)
    return new Promise((resolve, reject) => {
      const failure = (code: string) =>
        Object.assign(new Error(`${code} ${nameOfHost({ host, port })}`), { code })
      const timer = setTimeout(() => socket.destroy(failure('ETIMEDOUT')), this.url.connectTimeout * 1000)
      const end = (error: Error): void => {
        clearTimeout(timer)
        if (this.#sockets.delete(socket)) this.#doubt()
        reject(error)
      }
      socket.on('error', end).on('close', () => end(failure('CONNECTION_CLOSED')))
      socket.once('connect', () => {
        clearTimeout(timer)
        resolve(socket.setNoDelay(true))
      })
    })
  }

  #doubt(): void {
    // During a loss the probes are at work already, and every finding that ends it is fresh.
    if (this.#loss) return
    this.#doubtedAt = performance.now()
    this.emit('doubt')
  }

  async #watch(probe: Probe): Promise<void> {
    while (!this.#isClosed) {
      const finding = await probe.ask()
      if (this.#isClosed) return
      this.#findings.set(finding.host, finding)
      this.#consider()
      if (this.#doubtedAt === undefined && this.#probes.length === 1) {
        await probe.hangUp()
        if (this.#doubtedAt === undefined && !this.#isClosed) await once(this, 'doubt')
      } else if (this.#loss || (this.#doubtedAt ?? 0) <= finding.askedAt) {
        const isUrgent = this.#loss && performance.now() < this.#loss.at + this.waitMs
        await this.#next('doubt', isUrgent ? POLL_MS.urgent : POLL_MS.calm)
      }
    }
  }

  #consider(): void {
    const { hosts } = this.url
    const now = performance.now()
    const findings = hosts.flatMap((host) => this.#findings.get(host) ?? [])
    const { chosen, error } =
      hosts.length === 1 ? chooseOnly(findings[0] as Finding) : chooseAmong(findings, this.#chosen)
    const isEarly = !this.#chosen && findings.length < hosts.length
    if (isEarly && (error || now < this.#startedAt + RIVALS_MS)) return

    if (error) {
      // A primary that is only slow keeps its connections. One that has stepped down must not be read.
      const former = this.#chosen && this.#findings.get(this.#chosen.host)
      if (former && !('error' in former)) this.#dropSockets()
      const isNews = error.message !== this.#loss?.error.message
      this.#doubtedAt ??= now
      this.#loss = { at: this.#loss?.at ?? now, error }
      if (isNews) this.emit('lost', error)
    } else if (this.#loss || chosen.askedAt >= (this.#doubtedAt ?? 0)) {
      this.#adopt(chosen)
    }
    this.emit('turn')
  }

  #adopt(chosen: Finding): void {
    const run = 'run' in chosen ? chosen.run : this.#run
    const isAnother = this.#run !== undefined && run !== this.#run
    const isNews = isAnother || this.#loss !== undefined || !this.#chosen
    this.#chosen = chosen
    this.#run = run
    this.#doubtedAt = undefined
    this.#loss = undefined
    if (isAnother) {
      this.changedAt = performance.now()
      this.#dropSockets()
    }
    if (isNews) this.emit('found', chosen, isAnother)
  }

  #dropSockets(): void {
    for (const socket of this.#sockets) socket.destroy()
    this.#sockets.clear()
  }

  /** Waits for the event, or that long. */
  #next(event: 'turn' | 'doubt', ms: number): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        clearTimeout(timer)
        this.off(event, done)
        resolve()
      }
      const timer = setTimeout(done, ms)
      this.on(event, done)
    })
  }
}

function copyOf(error: Error): Error {
  return Object.assign(new Error(error.message), { code: (error as { code?: string }).code })
}
