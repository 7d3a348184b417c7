import { sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { routines } from '../../kernel/database/routines.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { offsetOf, type PageRequest, paginate, pagination } from '../../kernel/operations/pages.ts'
import { calendarOf, type Zoned } from '../limits/calendar.ts'
import { ENTRY_KINDS, GRANT_KINDS } from './schema.ts'

const MAX_GRANTS_SHOWN = 100

const grant = z
  .object({
    id: z.string(),
    kind: z.enum(GRANT_KINDS),
    amount: z.int(),
    remaining: z.int(),
    expiresAt: instant.nullable(),
    note: z.string().nullable(),
    createdAt: instant,
  })
  .meta({ id: 'CreditGrant' })

const entry = z
  .object({
    id: z.string().meta({ description: '`open` for the spending that is still being added up.' }),
    at: instant.meta({ description: 'Spending is dated at its start, and stays within that hour.' }),
    kind: z.enum(ENTRY_KINDS),
    amount: z.int(),
    balance: z.int().meta({ description: 'After this entry.' }),
    grantId: z.string().nullable(),
    idempotencyKey: z.string().nullable(),
    note: z.string().nullable(),
  })
  .meta({ id: 'CreditEntry' })

export const creditsOutput = z
  .object({
    prepaid: z.boolean().meta({ description: 'Its requests are paid from the balance.' }),
    balance: z.int().meta({ description: 'Below 0 if real costs have overdrawn it.' }),
    monthlyCredits: z.int().nullable(),
    grants: z
      .array(grant)
      .meta({ description: 'Those with credits left, in the order of spending. At most 100.' }),
    ledger: z
      .array(entry)
      .meta({ description: 'A page of it, newest first. All pages add up to the balance.' }),
    pagination,
  })
  .meta({ id: 'Credits' })

export type Credits = z.input<typeof creditsOutput>

type Row = Omit<Credits, 'pagination'> & { total: number }

/** The caller has scoped the client to the team. One statement reads it all, so that it adds up. */
export async function readCredits(
  db: Database,
  { environment, clientId }: { environment: Zoned; clientId: string },
  now: Date,
  page: PageRequest = { page: 1, limit: 1 },
): Promise<Credits> {
  await db.execute(sql`select ${routines}.catch_up_credits(${calendarOf(environment, now)}, ${clientId})`)
  const [row] = await db.execute<{ credits: Row }>(sql`
    with books as (
      select is_prepaid, monthly_credits, coalesce((tally).credit_balance, 0) as balance,
        (tally).credit_balance - (account).booked_balance as unbooked, (account).booked_at
      from ${routines}.client_terms(${clientId})
    ),
    entries as not materialized (
      select null as ordinal, ${routines}.to_time(booked_at) as at, 'spending' as kind, unbooked as amount, balance,
        null as grant_id, null as idempotency_key, null as note
      from books where unbooked <> 0
      union all
      select ordinal, at, kind, amount, balance, grant_id, idempotency_key, note
      from credit_ledger where client_id = ${clientId}
    )
    select json_build_object(
      'prepaid', is_prepaid, 'balance', balance, 'monthlyCredits', monthly_credits,
      'total', (select count(*) from entries),
      'grants', array(
        select json_build_object('id', id, 'kind', kind, 'amount', amount, 'remaining', fresh.remaining,
          'expiresAt', expires_at, 'note', note, 'createdAt', created_at)
        from credit_grants join ${routines}.grants_at(${clientId}, balance, false) as fresh using (id)
        where client_id = ${clientId} and fresh.remaining > 0
        order by expires_at, ordinal limit ${MAX_GRANTS_SHOWN}),
      'ledger', array(
        select json_build_object('id', coalesce(ordinal::text, 'open'), 'at', at, 'kind', kind, 'amount', amount,
          'balance', entries.balance, 'grantId', grant_id, 'idempotencyKey', idempotency_key, 'note', note)
        from entries order by ordinal desc limit ${page.limit} offset ${offsetOf(page)})
    ) as credits
    from books`)
  const { total, grants, ledger, ...books } = (row as { credits: Row }).credits
  return {
    ...books,
    grants: grants.map((each) => ({
      ...each,
      expiresAt: each.expiresAt && new Date(each.expiresAt),
      createdAt: new Date(each.createdAt),
    })),
    ledger: ledger.map((each) => ({ ...each, at: new Date(each.at) })),
    pagination: paginate(total, page),
  }
}
