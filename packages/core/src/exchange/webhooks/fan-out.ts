import { type SQL, sql } from 'drizzle-orm'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { AT_ONCE } from './schema.ts'

const BATCH_SIZE = 2000

/** Empties the outbox: an event becomes a delivery for each webhook that wants it, which may be none. */
export const fanOutEvents: Job = {
  name: 'fan-out-events',
  everyMs: 1000,
  async run({ db }, stopping) {
    // The cursor skips the dead rows of earlier batches. What commits behind it waits for the next run.
    for (let after = '0'; !stopping?.aborted; ) {
      const [batch] = await db.execute<{ size: number; last: string }>(moveBatch(after))
      if (!batch || batch.size < BATCH_SIZE) return
      after = batch.last
    }
  },
}

/** One statement, so an event is never lost or doubled. Quota and fraud events overtake a backlog of keys. */
function moveBatch(after: string): SQL {
  return sql`
    with batch as (
      delete from events where ctid = any(array(
        select ctid from events where id > ${after}::bigint order by id limit ${BATCH_SIZE} for update skip locked
      ))
      returning *
    ), listeners as (
      select id, env_id, events, created_at from webhooks
      where enabled and env_id in (select env_id from batch)
      for key share
    ), queued as (
      insert into webhook_deliveries (webhook_id, type, at, data, due_at)
      select w.id, e.type, e.at,
        coalesce((
          select jsonb_build_object('tenant', tenant) from clients
          where env_id = e.env_id
            and id = substring(e.data ->> 'clientId' from '^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$')::uuid
        ), '{}') || e.data,
        case when e.type like 'key.%' then e.at else ${AT_ONCE} end
      from batch e
      join listeners w on w.env_id = e.env_id and e.type = any(w.events) and e.at >= w.created_at
    )
    select count(*)::int as size, max(id)::text as last from batch`
}
