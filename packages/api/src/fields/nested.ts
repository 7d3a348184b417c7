import { PlatformError } from '@apikee/core'
import { plainName, restrictionNamed, restricts } from './restrictions.ts'

const MAX_VALUES = 10_000
const METADATA = /^meta(data)?$/
/** Deep in someone's own data, a `state` or a `status` is more often an address's or an order's. */
const STATE = /^(state|status)$/
const STOPPED = /^(disabled|inactive|suspended|revoked|blocked|paused|expired)$/i

/** Metadata is the sender's own, whatever it is called inside. */
export function isMetadata(name: string): boolean {
  return METADATA.test(plainName(name))
}

/** Looks for restrictions inside the unknown objects and lists of one request. */
export class NestedSearch {
  #values = 0

  objectionTo(unknown: unknown): string | undefined {
    const queue = [unknown]
    for (const holder of queue) {
      if (typeof holder !== 'object' || holder === null) continue
      for (const [name, value] of Object.entries(holder)) {
        this.#count()
        if (isMetadata(name)) continue
        queue.push(value)
        const plain = plainName(name)
        if (STATE.test(plain) && !(typeof value === 'string' && STOPPED.test(value))) continue
        const restriction = restrictionNamed(name)
        if (!restriction || !restricts(restriction, value)) continue
        // A sender may have put a key where a name belongs.
        const shown = /^[a-z_-]{1,30}$/i.test(name) ? name : 'restriction'
        return `is unknown, so the ${shown} in it would be dropped: ${restriction.elsewhere}`
      }
    }
    return undefined
  }

  #count(): void {
    if (++this.#values <= MAX_VALUES) return
    throw new PlatformError(
      'INVALID_INPUT',
      `The request has more than ${MAX_VALUES} values inside unknown fields. Put your own data in metadata.`,
    )
  }
}
