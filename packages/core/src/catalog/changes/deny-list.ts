import { DENY_REASONS, FINGERPRINT_BYTES, TENANT_PREFIX } from '@apikee/protocol/deny-entries'
import { type SQL, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { REFUSABLE_CLIENT } from '../clients/schema.ts'
import { REFUSABLE_KEY } from '../keys/schema.ts'
import type { Change } from './schema.ts'

// The database packs the entries, so that a list of a million costs a node next to nothing.

/** Small enough that neither the node nor the app stands still for one. */
const PAGE = 1000

/** How far the whole list has been given: after this key's hash, in hex, or after this tenant. */
export type Listed = { part: 'keys' | 'clients'; after: string } | { part: 'done'; after: '' }

export const NOTHING_LISTED: Listed = { part: 'keys', after: '' }
export const ALL_LISTED: Listed = { part: 'done', after: '' }

const code = (reason: (typeof DENY_REASONS)[number]): string => `'\\x0${DENY_REASONS.indexOf(reason)}'::bytea`
const seconds = (time: string): string =>
  `substr(int8send(case when ${time} is null then 0
    else least(greatest(floor(extract(epoch from ${time})), 1), 4294967295)::bigint end), 5)`

const KEY_ENTRY = sql.raw(`substr(hash, 1, ${FINGERPRINT_BYTES})
  || case when revoked_at is not null then ${code('REVOKED')}
    when not enabled then ${code('DISABLED')} else ${code(undefined)} end
  || ${seconds('expires_at')} || ${seconds('blocked_until')}`)

/** A tenant that has only deleted clients is refused for good. */
const clientEntry = (envId: string): SQL => sql`
  ${sql.raw(`substr(sha256(convert_to('${TENANT_PREFIX}' || tenants.tenant, 'UTF8')), 1, ${FINGERPRINT_BYTES})`)}
  || case (select status from clients where tenant = tenants.tenant and env_id = ${envId} and deleted_at is null)
    ${sql.raw(`when 'active' then ${code(undefined)} when 'suspended' then ${code('CLIENT_SUSPENDED')}
      when 'inactive' then ${code('CLIENT_INACTIVE')} else ${code('REVOKED')}`)} end
  || int8send(0)`

type Packed = { entries: Buffer | null; count: number; last: string | null }

/** The entries of what has changed, as it is now. */
export async function changedEntries(db: Database, envId: string, changed: Change[]): Promise<Buffer> {
  if (changed.length === 0) return Buffer.alloc(0)
  const subjects = (kind: Change['kind']): SQL => {
    const list = changed.filter((change) => change.kind === kind).map((change) => change.subject)
    return sql`select distinct json_array_elements_text(${JSON.stringify(list)}::text::json)`
  }
  const [row] = await db.execute<Packed>(sql`
    select string_agg(entry, '') as entries from (
      select entry from (${subjects('key')}) as changed (key_id), lateral (
        select ${KEY_ENTRY} as entry from keys where id = key_id collate "C" and env_id = ${envId} offset 0) as key
      union all
      select ${clientEntry(envId)} from (${subjects('client')}) as tenants (tenant)
    ) as entries`)
  return row?.entries ?? Buffer.alloc(0)
}

/** The next page of the whole list. */
export async function listEntries(
  db: Database,
  envId: string,
  { part, after }: Listed,
): Promise<{ entries: Buffer; listed: Listed }> {
  if (part === 'done') return { entries: Buffer.alloc(0), listed: ALL_LISTED }
  const [page] = await db.execute<Packed>(
    part === 'keys'
      ? sql`
        select string_agg(${KEY_ENTRY}, '') as entries, count(*)::int, max(encode(hash, 'hex') collate "C") as last
        from (
          select hash, revoked_at, enabled, expires_at, blocked_until from keys
          where env_id = ${envId} and hash > decode(${after}, 'hex') and (${REFUSABLE_KEY})
          order by hash limit ${PAGE}) as page`
      : sql`
        select string_agg(${clientEntry(envId)}, '') as entries, count(*)::int, max(tenant) as last
        from (
          select distinct tenant from clients
          where env_id = ${envId} and tenant > ${after} and (${REFUSABLE_CLIENT})
          order by tenant limit ${PAGE}) as tenants`,
  )
  const entries = page?.entries ?? Buffer.alloc(0)
  if (page?.count === PAGE) return { entries, listed: { part, after: page.last as string } }
  const next = await listEntries(db, envId, part === 'keys' ? { part: 'clients', after: '' } : ALL_LISTED)
  return { entries: Buffer.concat([entries, next.entries]), listed: next.listed }
}
