import { DAY_MS } from '@apikee/protocol/duration'
import { and, arrayContains, eq, lte, type SQL, sql } from 'drizzle-orm'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { webhooks } from './schema.ts'

const NOTICE_MS = 7 * DAY_MS
const BATCH_SIZE = 20_000

/** Emits `key.expiring` once for each key and expiry, in the environments where a webhook listens for it. */
export const announceExpiries: Job = {
  name: 'announce-expiries',
  everyMs: 5 * 60_000,
  async run({ db, clock }, stopping) {
    const now = new Date(clock.now())
    const listens = and(eq(webhooks.enabled, true), arrayContains(webhooks.events, ['key.expiring']))
    const listening = await db
      .selectDistinct({ envId: webhooks.envId })
      .from(webhooks)
      .where(and(listens, lte(webhooks.createdAt, now)))
    for (const { envId } of listening) {
      for (let count = BATCH_SIZE; count === BATCH_SIZE && !stopping?.aborted; ) {
        count = (await db.execute(announceBatch(envId, now))).count
      }
    }
  },
}

/** The data has the fields of `keyEvent`. A rotated key is meant to expire, and has its successor. */
function announceBatch(envId: string, now: Date): SQL {
  return sql`
    with noticed as (
      insert into expiry_notices (env_id, expires_at, key_id)
      select env_id, expires_at, id from keys k
      where env_id = ${envId} and revoked_at is null and replaced_by is null
        and expires_at > ${now} and expires_at <= ${new Date(now.getTime() + NOTICE_MS)}
        and not exists (
          select from expiry_notices n where (n.env_id, n.expires_at, n.key_id) = (k.env_id, k.expires_at, k.id)
        )
      limit ${BATCH_SIZE}
      on conflict do nothing
      returning env_id, key_id
    )
    insert into events (env_id, type, at, data)
    select k.env_id, 'key.expiring', ${now}, jsonb_build_object(
      'keyId', k.id, 'clientId', k.client_id, 'name', k.name, 'keyPrefix', k.key_prefix,
      'keySuffix', k.key_suffix, 'scopes', k.scopes, 'origin', k.origin,
      'expiresAt', to_char(k.expires_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
    from noticed n join keys k on k.id = n.key_id and k.env_id = n.env_id`
}
