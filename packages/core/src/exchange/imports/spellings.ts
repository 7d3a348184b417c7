import { hashKey } from '@apikee/protocol/fingerprint'
import { DigestTable } from './digest-table.ts'

/** The tenants that an earlier import may have made of the same owner. */
export function usualSpellings(owner: string): string[] {
  return [owner, owner.normalize('NFC'), owner.normalize('NFD'), owner.toLowerCase()]
}

/** Notices owners that a reader would take for one: `café` composed and decomposed, or `Acme` and `acme`. */
export class Spellings {
  lookAlikes = 0
  readonly #seen: DigestTable

  constructor(rows: number) {
    this.#seen = new DigestTable(rows)
  }

  /** Answers whether one like it came before. */
  add(owner: string): boolean {
    const folded = hashKey(
      owner
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .replace(/\s+/g, ' ')
        .toLowerCase(),
    )
    const isKnown = this.#seen.get(folded) !== undefined
    this.#seen.set(folded, 1)
    return isKnown
  }

  /** For an owner that has no client yet. */
  addNew(owner: string): boolean {
    const isLookAlike = this.add(owner)
    if (isLookAlike) this.lookAlikes++
    return isLookAlike
  }
}
