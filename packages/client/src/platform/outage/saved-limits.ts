import type { Quota } from '@apikee/protocol/messages'
import { BoundedMap } from '../../bounded-map.ts'
import type { StateFolder } from './state-folder.ts'

/** Few enough to be written out every few seconds. At least half of them are always there. */
const CLIENTS = 2000
const FILES = 64

interface Entry<Limit> {
  limits: Limit[]
  at: number
}

/** What was left for the clients that were seen last. Each process has a file, and a new one reads them all. */
export class SavedLimits<Limit extends Quota> {
  readonly #folder: StateFolder
  readonly #latest = new BoundedMap<Entry<Limit>>(CLIENTS)
  #hasChanged = false

  constructor(folder: StateFolder) {
    this.#folder = folder
  }

  /** The newest word on each client, with the least that any process had left of the same window. */
  restore(): Map<string, Limit[]> {
    const folder = this.#folder
    const files = folder.list('limits-').map((name) => ({ name, age: folder.ageOf(name) }))
    for (const { name } of files.sort((a, b) => a.age - b.age).splice(FILES)) folder.remove(name)
    const entries = files.flatMap(({ name }) => folder.readJson<[string, Entry<Limit>][]>(name) ?? [])

    const restored = new Map<string, Limit[]>()
    for (const [tenant, { limits }] of entries.sort(([, a], [, b]) => b.at - a.at)) {
      if (!restored.has(tenant)) restored.set(tenant, limits)
      for (const kept of restored.get(tenant) ?? []) {
        const same = limits.find((each) => each.limit === kept.limit && each.resetAt === kept.resetAt)
        if (same?.window === kept.window) kept.remaining = Math.min(kept.remaining, same.remaining)
      }
    }
    return restored
  }

  /** `limits` is saved as it is at the next `save`. */
  note(tenant: string, limits: Limit[], at: number): void {
    this.#latest.set(tenant, { limits, at })
    this.#hasChanged = true
  }

  save(): void {
    if (this.#hasChanged) this.#folder.writeJson(`limits-${this.#folder.writer}`, this.#latest.entries())
    this.#hasChanged = false
  }
}
