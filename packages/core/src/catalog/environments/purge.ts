import { setTimeout as sleep } from 'node:timers/promises'
import { DAY_MS } from '@apikee/protocol/duration'
import { eq, inArray, type SQL, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { failureCode, UNDEFINED_TABLE } from '../../kernel/database/failures.ts'
import { routines } from '../../kernel/database/routines.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { claimJournal } from '../../metering/usage/roll-up.ts'
import { usageJournal } from '../../metering/usage/schema.ts'
import { LOOSE_TABLES } from './loose-tables.ts'
import { pendingPurges } from './schema.ts'

const ROWS_PER_STEP = 5000
const ENVIRONMENTS_PER_RUN = 100
/** Well within a job's lease. */
const RUN_MS = 10_000

/** A table that holds rows itself: a plain one, or a partition. */
type Store = { name: string; isOrderedByEnvironment: boolean }

/** Call this in the transaction that deletes an environment. It takes no lock that validation needs. */
export async function schedulePurge(tx: Database, envId: string): Promise<void> {
  // A roll-up that is about to start then finds nothing to show to the fraud rules.
  await claimJournal(tx, envId)
  await tx.delete(usageJournal).where(eq(usageJournal.envId, envId))
  await tx.insert(pendingPurges).values({ id: envId }).onConflictDoNothing()
}

export const purgeDeleted: Job = {
  name: 'purge-deleted',
  everyMs: 15_000,
  async run({ db }, stopping) {
    const endsAt = performance.now() + RUN_MS
    const pending = await db
      .select()
      .from(pendingPurges)
      // The deletion is still waiting for those sessions, and would take their absence for their word.
      .where(sql`not ${routines}.has_live_session(${pendingPurges.id})`)
      .orderBy(pendingPurges.id)
      .limit(ENVIRONMENTS_PER_RUN)
    if (pending.length === 0) return
    const ids = pending.map(({ id }) => id)

    let found = false
    for (const { name } of await listStores(db)) {
      for (let removed = ROWS_PER_STEP; removed === ROWS_PER_STEP; ) {
        const startedAt = performance.now()
        if (stopping?.aborted || (found && startedAt > endsAt)) return
        removed = (await removeSome(db, name, ids).catch(unlessDropped)) ?? 0
        found ||= removed > 0
        // It rests as long as it worked, which leaves the disk to validation.
        if (removed > 0) await sleep(performance.now() - startedAt)
      }
    }
    // Only a run that finds nothing ends a purge: a batch that was in flight may have written behind this one.
    if (!found) await db.delete(pendingPurges).where(inArray(pendingPurges.id, ids))
  },
}

/** Finds what no deletion has scheduled, such as the rows that earlier versions left behind. */
export const findOrphans: Job = {
  name: 'find-orphans',
  everyMs: DAY_MS,
  async run({ db }, stopping) {
    for (const store of await listStores(db)) {
      if (stopping?.aborted) return
      await db
        .execute(sql`
          insert into ${pendingPurges} (id)
          select env_id from (${environmentsIn(store)}) as seen
          where env_id is not null and not exists (select from environments where id = env_id)
          on conflict do nothing`)
        .catch(unlessDropped)
    }
  },
}

function listStores(db: Database): Promise<Store[]> {
  return db.execute<Store>(sql`
    select store.relname as name, exists (
      select from pg_index join pg_attribute on attrelid = indrelid and attnum = indkey[0]
      where indrelid = store.oid and indisprimary and attname = 'env_id') as "isOrderedByEnvironment"
    from pg_class store
    left join pg_inherits on inhrelid = store.oid
    left join pg_class parent on parent.oid = inhparent
    where store.relkind = 'r' and pg_table_is_visible(store.oid)
      and coalesce(parent.relname, store.relname) in ${LOOSE_TABLES}`)
}

/** Where the primary key allows, it hops from one environment to the next instead of reading every row. */
function environmentsIn({ name, isOrderedByEnvironment }: Store): SQL {
  const table = sql.identifier(name)
  if (!isOrderedByEnvironment) return sql`select distinct env_id from ${table}`
  return sql`
    with recursive hops as (
      (select env_id from ${table} order by env_id limit 1)
      union all
      select (select env_id from ${table} where env_id > hops.env_id order by env_id limit 1)
      from hops where hops.env_id is not null)
    select env_id from hops`
}

function removeSome(db: Database, name: string, envIds: string[]): Promise<number> {
  const table = sql.identifier(name)
  return db.transaction(async (tx) => {
    // Either kind of scan would begin each step by reading all that the earlier steps removed.
    await tx.execute(
      sql`select set_config('enable_seqscan', 'off', true), set_config('enable_bitmapscan', 'off', true), set_config('jit', 'off', true)`,
    )
    const { count } = await tx.execute(sql`
      delete from ${table} where ctid = any (array(
        select ctid from ${table} where env_id in ${envIds} limit ${ROWS_PER_STEP}))`)
    return count
  })
}

/** Retention may drop a partition at any moment. */
function unlessDropped(error: unknown): undefined {
  if (failureCode(error) !== UNDEFINED_TABLE) throw error
  return undefined
}
