import { MINUTE_MS } from '@apikee/protocol/duration'
import { sql } from 'drizzle-orm'
import { ROUTINES, routines } from '../../kernel/database/routines.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { calendarLiteral } from '../../metering/limits/calendar.ts'
import { oldestLoggedAt } from '../../metering/logs/partitions.ts'

const CALL = `select ${ROUTINES}.reclaim($1::text::${ROUTINES}.calendar, $2::text::uuid, $3::text::boolean, $4::text::bigint)`

/** An app that was only cut off has this long to send its rows and say what it used. */
const GRACE_MS = MINUTE_MS
/** By then a call that was delayed is refused for its age, and cannot open the session again. */
const REMEMBERED_MS = 15 * MINUTE_MS

type Place = { id: string; timeZone: string }

/** Gives back a lapsed session's units, a part at a time, so that requests get the lock in between. */
export async function reclaim(
  platform: Platform,
  environment: Place,
  sessionId: string,
  isAllLogged: boolean,
): Promise<void> {
  for (let isDone = false; !isDone; ) {
    const now = platform.clock.now()
    const parameters = [
      calendarLiteral(environment, now),
      sessionId,
      isAllLogged,
      oldestLoggedAt(platform, now),
    ]
    isDone = (await platform.pool.unsafe(CALL, parameters.map(String)).values())[0]?.[0] === 0
  }
}

/** Clears up after apps that died, and after changes to environments that have no leases. */
export const tidyLeases: Job = {
  name: 'tidy-leases',
  everyMs: 30_000,
  async run(platform, stopping) {
    const { db } = platform
    const now = platform.clock.now()
    const lapsed = await db.execute<Place & { sessionId: string }>(sql`
      select environments.id, time_zone as "timeZone", session.id as "sessionId"
      from lease_sessions as session join environments on environments.id = env_id
      where expires_at < ${routines}.lease_clock() - ${GRACE_MS} and exists (
        select from lease_grants
        where session_id = session.id and (binds_until <= ${now} or charged_at < ${oldestLoggedAt(platform, now)}))`)
    for (const { sessionId, ...environment } of lapsed) {
      if (!stopping?.aborted) await reclaim(platform, environment, sessionId, false)
    }
    await db.execute(sql`
      delete from lease_sessions as session
      where expires_at < ${routines}.lease_clock() - ${REMEMBERED_MS}
        and not exists (select from lease_grants where session_id = session.id)`)
    await db.execute(sql`
      delete from lease_notices where env_id not in (
        select env_id from lease_sessions where expires_at > ${routines}.lease_clock())`)
  },
}
