import { openPool } from '../../../packages/core/src/kernel/database/connect.ts'
import { type Grant, now } from '../history.ts'

/** For the difference between the database's clock and ours. */
const MARGIN_MS = 20

/** The platform forgets a grant that has ended, so a trigger keeps each for the oracle. */
export async function watchGrants(databaseUrl: string) {
  const sql = openPool(databaseUrl, { size: 1, queryTimeout: 0 })
  await sql.unsafe(`
    create schema watch;
    create view watch.grants as
      select lease.id, session_id, client_id, units, charged_at, expires_at, null::bigint as ended_at
      from lease_grants as lease join lease_sessions as session on session.id = session_id;
    create table watch.ended as select * from watch.grants;
    create function watch.keep() returns trigger language plpgsql as $$ begin
      insert into watch.ended
      select old.id, id, old.client_id, old.units, old.charged_at, expires_at, extract(epoch from clock_timestamp()) * 1000
      from public.lease_sessions where id = old.session_id;
      return old;
    end $$;
    create trigger keep before delete on lease_grants for each row execute function watch.keep()`)

  return {
    close: () => sql.end(),
    /** Also gives the marks of the log's rows that name a grant. */
    async read(): Promise<{ grants: Grant[]; marks: Set<string> }> {
      const rows = await sql`
        select name, session_id, units - coalesce(logged, 0)::int as unused, charged_at, expires_at, ended_at
        from (select * from watch.grants union all select * from watch.ended) as lease
        join clients on clients.id = client_id
        left join (select grant_id, count(*) as logged from request_logs group by 1) as log on grant_id = lease.id`
      const offset = now() - Date.now()
      const grants = rows.map((row) => ({
        client: row.name,
        session: row.session_id,
        unused: row.unused,
        from: Number(row.charged_at) + offset - MARGIN_MS,
        lapsesAt: Number(row.expires_at) + offset - MARGIN_MS,
        to: Number(row.ended_at ?? Infinity) + offset + MARGIN_MS,
      }))
      const leased = await sql`select path from request_logs where grant_id is not null`
      return { grants, marks: new Set(leased.map(({ path }) => path)) }
    },
  }
}
