import {
  DENY_REASONS,
  denyFingerprint,
  ENTRY_BYTES,
  FINGERPRINT_BYTES,
  TENANT_PREFIX,
} from '@apikee/protocol/deny-entries'
import type { ChangesRequest, ChangesResponse } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { DenyTable } from './deny-table.ts'
import type { StateFolder } from './state-folder.ts'

/** 40 MB. Past it the rest of the list is left out, and there is room for as many changes as `HEADROOM`. */
export const MAX_LISTED = 2_000_000
const HEADROOM = 250_000
/** Changes are saved apart from the list, which may be large, until they are this many. */
const MAX_RECENT = 10_000

interface Recent {
  /** The platform's time. Changes that are older than the saved list are in it. */
  savedAt: number
  deleted: boolean
  entries: string
}

/** The keys and clients that the platform would refuse whatever their limits. */
export class DenyList {
  readonly #state: StateFolder | undefined
  readonly #maxListed: number
  #table = new DenyTable()
  /** The list from before a restart of the stream, or of the process, until the new one is whole. */
  #former: DenyTable | undefined
  #recent: Buffer = Buffer.alloc(0)
  #cursor: string | undefined
  #complete = false
  #saved = false
  #deleted = false
  #partial = false
  #askedAt = 0
  #currentAt = 0

  constructor(state: StateFolder | undefined, maxListed = MAX_LISTED) {
    this.#state = state
    this.#maxListed = maxListed
    const [list, recent] = [state?.read('denied'), state?.readJson<Recent>('denied-recent')]
    if (list) this.#table.apply(list.subarray(8), Number.POSITIVE_INFINITY)
    if (recent && recent.savedAt >= (list?.readDoubleBE(0) ?? 0)) {
      this.#recent = Buffer.from(recent.entries, 'base64')
      this.#table.apply(this.#recent, Number.POSITIVE_INFINITY)
      this.#deleted = recent.deleted
    }
  }

  get isPartial(): boolean {
    return this.#partial
  }

  /** The moment, on the monotonic clock, as of which it is whole and misses no change. */
  get currentAt(): number {
    return this.#partial || this.#former ? 0 : this.#currentAt
  }

  nextRequest(): Omit<ChangesRequest, 'projectEnv'> {
    const isFull = !this.#complete && this.#cursor !== undefined && this.#table.size >= this.#maxListed
    this.#partial ||= isFull
    this.#askedAt = performance.now()
    return { cursor: this.#cursor, changesOnly: isFull || undefined }
  }

  /** Resolves once it is on disk too. Until then, give it nothing more. */
  async apply(
    { restarted, complete, deleted, cursor, ...answer }: ChangesResponse,
    now: number,
  ): Promise<void> {
    if (deleted && this.#deleted) return
    const entries = Buffer.from(answer.entries, 'base64')
    if (restarted) {
      this.#former ??= this.#table
      this.#table = new DenyTable()
      this.#saved = this.#partial = false
    }
    if (!this.#table.apply(entries, this.#maxListed + HEADROOM)) this.#partial = true
    if (complete) this.#former = undefined
    const hasChanged = entries.length > 0 || deleted !== this.#deleted
    if (!answer.more) this.#currentAt = this.#askedAt
    this.#cursor = cursor
    this.#complete = complete
    this.#deleted = deleted
    if (complete && (hasChanged || !this.#saved)) await this.#save(entries, now)
  }

  /** In the order in which the platform gives its reasons. */
  refusalOf(key: string, tenant: string, now: number): Reason | undefined {
    if (this.#deleted) return 'REVOKED'
    const [ofKey, ofClient] = [key, TENANT_PREFIX + tenant].map((text) => {
      const fingerprint = denyFingerprint(text)
      return this.#table.get(fingerprint) ?? this.#former?.get(fingerprint)
    })
    const expiresAt = 1000 * (ofKey?.readUInt32BE(8) || Number.POSITIVE_INFINITY)
    const blockedUntil = 1000 * (ofKey?.readUInt32BE(12) ?? 0)
    return (
      reasonIn(ofKey) ??
      (now >= expiresAt ? 'EXPIRED' : reasonIn(ofClient)) ??
      (now < blockedUntil ? 'FRAUD_SUSPECTED' : undefined)
    )
  }

  async #save(entries: Buffer, savedAt: number): Promise<void> {
    if (!this.#state) return
    this.#recent = Buffer.concat([this.#recent, entries])
    if (!this.#saved || this.#recent.length > MAX_RECENT * ENTRY_BYTES) {
      const head = Buffer.alloc(8)
      head.writeDoubleBE(savedAt)
      this.#saved = await this.#state.write('denied', [head, ...this.#table.pieces()])
      this.#recent = Buffer.alloc(0)
      if (!this.#saved) return
    }
    const recent: Recent = { savedAt, deleted: this.#deleted, entries: this.#recent.toString('base64') }
    this.#state.writeJson('denied-recent', recent)
  }
}

/** A reason that a newer platform has added is still a refusal. */
function reasonIn(entry: Buffer | undefined): Reason | undefined {
  const code = entry?.[FINGERPRINT_BYTES]
  return code ? (DENY_REASONS[code] ?? 'REVOKED') : undefined
}
