import { isDeepStrictEqual } from 'node:util'
import { PlatformError } from '../../kernel/errors.ts'
import { type LimitItem, limitsInput, toStoredLimits } from '../../metering/limits/items.ts'
import type { StoredLimit } from '../../metering/limits/schema.ts'

// A list of limits is replaced whole, so of two writers who both read it first, one would undo the other.

export const ifLimits = limitsInput.meta({
  description:
    'Its `limits` as you read them. If they have changed since, the answer is 409 and nothing changes.',
})

/** `lock` reads the stored list, and keeps other writers off it until the transaction ends. */
export async function assertLimitsAre(
  expected: LimitItem[] | null | undefined,
  lock: () => Promise<StoredLimit[] | undefined>,
): Promise<void> {
  if (expected === undefined) return
  const stored = (await lock()) ?? []
  const comparable = (items: StoredLimit[] = []): unknown =>
    JSON.parse(JSON.stringify(items.map(({ pattern: _pattern, ...item }) => item)))
  if (isDeepStrictEqual(comparable(stored), comparable(toStoredLimits(expected, { now: new Date(-1) }))))
    return
  throw new PlatformError(
    'CONFLICT',
    'The limits have changed since you read them. Read them again, and make your change to that list.',
  )
}
