import { HOUR_MS } from '@apikee/protocol/duration'
import { eq } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import type { Database } from '../../kernel/database/connect.ts'
import { RangeSet } from './range-set.ts'
import { blockLists } from './schema.ts'

const MAX_BYTES = 256 * 1024 * 1024

/** By list id, so that a new version takes the old one's place. Reading renews an entry. */
const cache = new LRUCache<string, { version: string; ranges: RangeSet }>({
  maxSize: MAX_BYTES,
  sizeCalculation: ({ ranges }) => ranges.blob.length + 1024,
  ttl: HOUR_MS,
  updateAgeOnGet: true,
})

/** Undefined if the list has been deleted meanwhile. */
export async function rangesOf(db: Database, id: string, version: string): Promise<RangeSet | undefined> {
  const cached = cache.get(id)
  if (cached?.version === version) return cached.ranges
  const [row] = await db
    .select({ version: blockLists.version, blob: blockLists.ranges })
    .from(blockLists)
    .where(eq(blockLists.id, id))
  if (!row) return undefined
  const ranges = new RangeSet(row.blob)
  cache.purgeStale()
  cache.set(id, { version: row.version, ranges })
  return ranges
}
