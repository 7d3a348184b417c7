import { MINUTE_MS } from '@apikee/protocol/duration'
import { sql } from 'drizzle-orm'
import { emitEvents, type NewEvent } from '../../../kernel/events/emit.ts'
import { blockRoom, type NewBlock, placeBlocks } from '../blocks/place.ts'
import { kindOf, type Pass, type Suspicion } from '../suspicion.ts'

/** Anyone can guess from ever more addresses. Past this, they are still blocked, but raise no alerts. */
const MAX_OPEN_ADDRESS_ALERTS = 1000

type Standing = { place: number; clientId: string | null; isOpen: boolean; isBlocked: boolean }
type Reportable = Suspicion & Standing

/** Opens an alert for each suspicion, or refreshes the open one, and places the blocks that are due. */
export async function raiseAlerts(pass: Pass, suspicions: Suspicion[]): Promise<void> {
  const reportable = (await withStanding(pass, suspicions)).sort((a, b) => b.observed - a.observed)
  if (reportable.length === 0) return
  const blocks = await blocksFor(pass, reportable)
  await placeBlocks(pass.tx, pass.envId, blocks, pass.now)

  const admitted = await withinAlertLimit(pass, reportable)
  const ids = await upsertAlerts(pass, admitted)
  const ends = new Map(blocks.map((block) => [`${block.kind} ${block.subject}`, block.expiresAt]))
  const events = admitted
    .filter((each) => !each.isOpen)
    .map(({ rule, subject, clientId, addresses, evidence }): NewEvent => {
      const kind = kindOf({ rule })
      const keyId = kind === 'key' ? subject : null
      const blockedUntil = ends.get(`${kind} ${subject}`) ?? null
      const alertId = ids.get(`${rule} ${subject}`)
      const data = { alertId, rule, keyId, clientId, addresses, evidence, blockedUntil }
      return { envId: pass.envId, type: 'fraud.alert', at: pass.now, data }
    })
  await emitEvents(pass.tx, events)
}

/** Leaves out muted subjects and revoked keys, about which nothing is left to do. */
async function withStanding({ tx, envId, now }: Pass, suspicions: Suspicion[]): Promise<Reportable[]> {
  const given = suspicions.map(({ rule, subject }, place) => ({
    place,
    rule,
    subject,
    kind: kindOf({ rule }),
  }))
  const alertsAboutIt = sql`select from fraud_alerts where env_id = ${envId} and rule = s.rule and subject = s.subject`
  const rows = await tx.execute<Standing>(sql`
    select s.place, k.client_id as "clientId",
      exists (${alertsAboutIt} and status = 'open' offset 0) as "isOpen",
      exists (
        select from fraud_blocks
        where env_id = ${envId} and kind = s.kind and subject = s.subject and expires_at > ${now} offset 0
      ) as "isBlocked"
    from json_to_recordset(${JSON.stringify(given)}::text::json) as s (place int, rule text, subject text, kind text)
    left join lateral (
      select client_id from keys
      where s.kind = 'key' and id = s.subject and env_id = ${envId} and revoked_at is null offset 0) k on true
    where (s.kind = 'address' or k.client_id is not null)
      and not exists (${alertsAboutIt} and muted_until > ${now} offset 0)`)
  return rows.map((row) => ({ ...(suspicions[row.place] as Suspicion), ...row }))
}

/** A running block is never extended, so nodes reload their copies only when a new one is placed. */
async function blocksFor({ tx, envId, now }: Pass, reportable: Reportable[]): Promise<NewBlock[]> {
  const due = { key: new Map<string, NewBlock>(), address: new Map<string, NewBlock>() }
  for (const { rule, subject, blockMinutes, isBlocked } of reportable) {
    if (blockMinutes === undefined || isBlocked) continue
    const kind = kindOf({ rule })
    const expiresAt = new Date(now.getTime() + blockMinutes * MINUTE_MS)
    const other = due[kind].get(subject)
    if (!other || other.expiresAt < expiresAt) due[kind].set(subject, { kind, subject, rule, expiresAt })
  }
  const room = due.address.size > 0 ? await blockRoom(tx, envId, 'rules', now) : 0
  return [...due.key.values(), ...[...due.address.values()].slice(0, room)]
}

async function withinAlertLimit({ tx, envId }: Pass, reportable: Reportable[]): Promise<Reportable[]> {
  const isLimited = (each: Reportable): boolean => !each.isOpen && kindOf(each) === 'address'
  if (!reportable.some(isLimited)) return reportable
  const [row] = await tx.execute<{ open: number }>(sql`
    select count(*)::int as open from fraud_alerts where env_id = ${envId} and rule = 'reputation' and status = 'open'`)
  let room = MAX_OPEN_ADDRESS_ALERTS - (row?.open ?? 0)
  return reportable.filter((each) => !isLimited(each) || room-- > 0)
}

/** Answers with the alerts' ids, by rule and subject. */
async function upsertAlerts({ tx, envId, now }: Pass, list: Suspicion[]): Promise<Map<string, string>> {
  const ofWorst = (column: string) =>
    sql.raw(
      `${column} = case when excluded.observed >= old.observed then excluded.${column} else old.${column} end`,
    )
  const rows = await tx.execute<{ id: string; rule: string; subject: string }>(sql`
    insert into fraud_alerts as old (env_id, rule, subject, observed, evidence, addresses, created_at, last_seen_at)
    select ${envId}::uuid, rule, subject, observed, evidence, addresses, ${now}, ${now}
    from json_to_recordset(${JSON.stringify(list)}::text::json)
      as s (rule text, subject text, observed bigint, evidence text, addresses text[])
    on conflict (env_id, rule, subject) where status = 'open' do update
    set last_seen_at = excluded.last_seen_at, ${ofWorst('observed')}, ${ofWorst('evidence')}, ${ofWorst('addresses')}
    returning id, rule, subject`)
  return new Map(rows.map(({ id, rule, subject }) => [`${rule} ${subject}`, id]))
}
