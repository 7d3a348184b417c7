import type { RefusalReport } from '@apikee/protocol/messages'

const MAX_ADDRESSES = 1000
const MAX_FINGERPRINTS = 100
const GAP_MS = 200
/** The most that the reports of one envelope take up as JSON. */
export const REPORT_BYTES = 60_000

/** The distinct bad keys that each address has tried. Past the bounds, more of them are not counted. */
export class RefusalReports {
  readonly #byAddress = new Map<string, Set<string>>()
  #takenAt = 0

  get size(): number {
    return this.#byAddress.size
  }

  add(ip: string, fingerprint: string): void {
    const seen = this.#byAddress.get(ip)
    if (!seen && this.#byAddress.size < MAX_ADDRESSES) this.#byAddress.set(ip, new Set([fingerprint]))
    else if (seen && seen.size < MAX_FINGERPRINTS) seen.add(fingerprint)
  }

  /** Under a flood of bad keys, few envelopes carry reports, unless they are `wanted` now. */
  take(wanted: boolean): RefusalReport[] | undefined {
    if (this.size === 0 || (!wanted && Date.now() - this.#takenAt < GAP_MS)) return undefined
    this.#takenAt = Date.now()
    const reports: RefusalReport[] = []
    let bytes = 0
    for (const [ip, fingerprints] of this.#byAddress) {
      bytes += 70 + 19 * fingerprints.size
      if (bytes > REPORT_BYTES) break
      reports.push({ ip, fingerprints: [...fingerprints] })
      this.#byAddress.delete(ip)
    }
    return reports
  }
}
