import { BoundedMap } from '../../bounded-map.ts'
import { hasSameShape, isBalance, isSameLimit, type Meter } from './meter.ts'
import type { StateFolder } from './state-folder.ts'

/** A list's holder is a tenant, or this, which no tenant is, */
export const SHARED = ''
/** or this and a key's id. */
export const KEY = '\0'

/** Few enough to be written out every few seconds. At least half of them are always there. */
const HOLDERS = 2000
const FILES = 64
/** Release 0.2.0 wrote the second, and would take a limit on one route for one on all. */
const PREFIXES = ['meters-', 'limits-']

interface Entry {
  limits: Meter[]
  at: number
}

/** What was left for the clients that were seen last. Each process has a file, and a new one reads them all. */
export class SavedLimits {
  readonly #folder: StateFolder
  readonly #latest = new BoundedMap<Entry>(HOLDERS)
  #hasChanged = false

  constructor(folder: StateFolder) {
    this.#folder = folder
  }

  /** The newest word on each holder, with the least that any process had left of the same window. */
  restore(): Map<string, Meter[]> {
    const folder = this.#folder
    const files = PREFIXES.flatMap((prefix) => folder.list(prefix)).map((name) => ({
      name,
      age: folder.ageOf(name),
    }))
    for (const { name } of files.sort((a, b) => a.age - b.age).splice(FILES)) folder.remove(name)
    const entries = files.flatMap(({ name }) => folder.readJson<[string, Entry][]>(name) ?? [])

    const restored = new Map<string, Meter[]>()
    for (const [holder, { limits }] of entries.sort(([, a], [, b]) => b.at - a.at)) {
      const counted = limits[0]?.countedFor ? KEY + limits[0].countedFor : holder
      const newest = restored.get(counted) ?? limits.map(inherited)
      for (const name of [holder, counted]) if (!restored.has(name)) restored.set(name, newest)
      for (const kept of newest) {
        // A balance or a bucket may rightly have grown since.
        if (kept.burst || isBalance(kept)) continue
        const same = limits.find((each) => isSameLimit(each, kept) && hasSameShape(each, kept))
        if (same?.resetAt === kept.resetAt) kept.remaining = Math.min(kept.remaining, same.remaining)
      }
    }
    return restored
  }

  /** `limits` is saved as it is at the next `save`. */
  note(holder: string, limits: Meter[], at: number): void {
    this.#latest.set(holder, { limits, at })
    this.#hasChanged = true
  }

  save(): void {
    if (this.#hasChanged) this.#folder.writeJson(`meters-${this.#folder.writer}`, this.#latest.entries())
    this.#hasChanged = false
  }
}

/** Its monotonic clock was another process's, whose usage may not have been sent yet. */
function inherited(meter: Meter): Meter {
  return { ...meter, heardAt: 0, drawnAt: meter.drawnAt === 0 ? 0 : 1 }
}
