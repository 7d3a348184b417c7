import { HOUR_MS } from '@apikee/protocol/duration'
import { and, desc, eq, gt, gte, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { type Change, changes } from './schema.ts'

// A reader that follows the stream misses no change. Ids and times are drawn before a commit, so their order
// says nothing of when a change became visible. Positions are therefore given afterwards, by readers, to
// changes that are committed, one reader at a time: a later position is always a later sight.

const PAGE = 1000

export interface Place {
  position: number
  mark: string
}

export interface StreamPage {
  changes: Change[]
  place: Place
  /** `from` is not in this stream: it is too old, or from before a restore. Read the whole state again. */
  restarted: boolean
  more: boolean
}

/** The changes after `from`. Without a valid one there are none, and `place` is the stream's end. */
export async function readStream(db: Database, envId: string, from: Place | undefined): Promise<StreamPage> {
  const ofEnvironment = eq(changes.envId, envId)
  const [unplaced] = await db
    .select({ id: changes.id })
    .from(changes)
    .where(and(ofEnvironment, eq(changes.position, 0)))
    .orderBy(desc(changes.id))
    .limit(1)
  const placed = unplaced ? await db.transaction((tx) => place(tx, envId)) : 0

  if (from) {
    const [first, ...rest] = await db
      .select()
      .from(changes)
      .where(and(ofEnvironment, gte(changes.position, from.position)))
      .orderBy(changes.position)
      .limit(PAGE + 1)
    if (first?.mark === from.mark) {
      const more = rest.length === PAGE || placed === PAGE
      return { changes: rest, place: (rest.at(-1) ?? first) as Place, restarted: false, more }
    }
  }

  const [last] = await db
    .select()
    .from(changes)
    .where(and(ofEnvironment, gt(changes.position, 0)))
    .orderBy(desc(changes.position))
    .limit(1)
  if (last) return { changes: [], place: last as Place, restarted: true, more: placed === PAGE }
  await db.insert(changes).values({ envId, kind: 'start', subject: '' })
  return readStream(db, envId, undefined)
}

/**
 * Gives unplaced changes the next positions, and answers how many. A change only names what to read again, so
 * their order is free: the newest go first, and one revocation does not wait behind a million.
 */
async function place(tx: Database, envId: string): Promise<number> {
  // Other readers wait for this transaction, so it must not outlive a node that stalls.
  await tx.execute(sql`set local idle_in_transaction_session_timeout = '1s'`)
  await lock(tx, `changes ${envId}`)
  const { count } = await tx.execute(sql`
    with newest as (
      delete from changes where env_id = ${envId} and position = 0 and id = any (array(
        select id from changes where env_id = ${envId} and position = 0 order by id desc limit ${PAGE}))
      returning id, kind, subject)
    insert into changes (env_id, position, id, mark, kind, subject)
    select ${envId}, (select max(position) from changes where env_id = ${envId}) + row_number() over (),
      id, gen_random_uuid(), kind, subject
    from newest`)
  return count
}

/** Changes are kept for a day. A reader that has been away for longer finds its place gone, and starts again. */
export const pruneChanges: Job = {
  name: 'prune-changes',
  everyMs: HOUR_MS,
  async run({ db }) {
    // An old change without a position has had no reader. Its whole stream goes, or one might return and miss it.
    await db.execute(sql`
      delete from changes using (
        select env_id, max(position) as position, bool_or(position = 0) as unread
        from changes where at < now() - interval '1 day' group by env_id) as old
      where changes.env_id = old.env_id and (old.unread or changes.position between 1 and old.position - 1)`)
  },
}
