import { DAY_MS } from '@apikee/protocol/duration'
import { normalizeAddress } from '@apikee/protocol/ip'
import { LEASE_LIMITS, type LogResponse } from '@apikee/protocol/leases'
import { LIMITS } from '@apikee/protocol/limits'
import { SETTLE_RESULTS } from '@apikee/protocol/messages'
import { cleanText, withoutQuery } from '@apikee/protocol/text'
import { z } from 'zod'
import { unlessDeleted } from '../../catalog/environments/tombstones.ts'
import { redactText } from '../../kernel/audit/redact.ts'
import { failureCode, UNIQUE_VIOLATION } from '../../kernel/database/failures.ts'
import { listLiteral, textElement } from '../../kernel/database/literals.ts'
import { ROUTINES } from '../../kernel/database/routines.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, text } from '../../kernel/operations/fields.ts'
import { ensurePartitions, oldestLoggedAt } from '../../metering/logs/partitions.ts'
import { decide } from '../validation/decide.ts'
import { cost, outcome, refund, settlement, unixMs } from '../validation/fields.ts'
import { cleanMethodPath } from '../validation/prepare.ts'
import { registerEndpoints } from '../validation/register-endpoints.ts'
import { callAsSender, type Parameters } from './call.ts'
import { grantId } from './fields.ts'

/** See `sql/leases/3-log.sql`. */
const CALL = `select ${ROUTINES}.log_leased(
  $1::text::${ROUTINES}.calendar, $2::text::${ROUTINES}.sender[], $3::text::boolean,
  $4::text::bigint[], $5::text::text[], $6::text::inet[], $7::text::bigint[], $8::text::text[], $9::text::jsonb,
  $10::text::uuid[], $11::text::bigint[], $12::text::int[], $13::text::int[], $14::text::int[], $15::text::int[],
  $16::text::int[], $17::text::smallint[], $18::text::int[])`

/** Never `credits`: a refund of such a row would make some. */
const COUNTER = /^(client|key) /

const column = <Item extends z.ZodType>(item: Item) => z.array(item).max(LEASE_LIMITS.rows)
const following = <Item extends z.ZodType>(item: Item) => z.array(item).max(LIMITS.batchItems).optional()
const orNothing = z.int32().min(-1)

const loggedGrant = z
  .object({
    grant: grantId,
    keyId: text(LIMITS.keyLength),
    chargedAt: unixMs,
    chargedTo: z.array(text(200).regex(COUNTER, 'must be as the grant gave it')).max(100).optional(),
    ip: z.string().optional(),
  })
  .meta({ id: 'LoggedGrant' })

const input = z.object({
  projectEnv: projectEnv.optional(),
  autoRegisterEndpoints: z.boolean().default(true),
  grants: column(loggedGrant),
  texts: z.array(z.string()).max(3 * LEASE_LIMITS.rows),
  rows: z
    .object({
      ids: column(z.guid()),
      ats: column(unixMs),
      grants: column(z.int32().min(0)),
      costs: column(cost),
      methodPaths: column(orNothing),
      paths: column(orNothing),
      userAgents: column(orNothing),
      statuses: column(z.int().min(-1).max(999)),
      durations: column(orNothing),
    })
    .meta({ id: 'LeasedRows', description: 'Lists of one length. -1 stands for nothing.' }),
  outcomes: following(outcome),
  refunds: following(refund),
  settlements: following(settlement),
})

type Request = z.output<typeof input>

export const logLeased = defineMutation({
  name: 'sdk.logLeased',
  summary: 'Log requests that an app admitted under its grants',
  permission: 'sdk',
  reach: 'environment',
  groupCommit: true,
  input: z.compile(
    input.refine(isConsistent, {
      path: ['rows'],
      error: 'must be lists of one length, with each id once, that point into `grants` and `texts`',
    }),
  ),
  output: z.object({
    settled: z.array(z.enum(SETTLE_RESULTS)),
    unowned: z.int().meta({ description: 'Rows whose key is unknown, which no client is charged for.' }),
  }),
  handler: (context, request) =>
    unlessDeleted(log(context, request), () => ({
      settled: request.settlements?.map(() => 'UNKNOWN_CHECK' as const) ?? [],
      unowned: 0,
    })),
  audit: () => undefined,
})

function isConsistent({ rows, grants, texts }: Request): boolean {
  return (
    Object.values(rows).every((list) => list.length === rows.ids.length) &&
    new Set(rows.ids).size === rows.ids.length &&
    rows.grants.every((place) => place < grants.length) &&
    [rows.methodPaths, rows.paths, rows.userAgents].every((list) =>
      list.every((place) => place < texts.length),
    )
  )
}

async function log(context: Context, request: Request): Promise<LogResponse> {
  const { projectEnv, outcomes, refunds, settlements } = request
  const { logged, unowned } = await insertRows(context, request, false).catch((error) =>
    failureCode(error) === UNIQUE_VIOLATION ? insertRows(context, request, true) : Promise.reject(error),
  )
  const counted = context.platform.metrics.verdicts
  counted.ADMITTED = (counted.ADMITTED ?? 0) + logged
  if (!outcomes?.length && !refunds?.length && !settlements?.length) return { settled: [], unowned }
  // The nonce was claimed with the rows.
  const following = { projectEnv, checks: [], outcomes, refunds, settlements }
  return { settled: (await decide({ ...context, stamp: undefined }, following)).settled, unowned }
}

/** Looking for rows that came before costs as much as writing them, so it is done only once one has. */
async function insertRows(
  context: Context,
  request: Request,
  maybeSeen: boolean,
): Promise<{ logged: number; unowned: number }> {
  const { platform } = context
  const now = context.now.getTime()
  const firstWholeDay = Math.ceil(oldestLoggedAt(platform, now) / DAY_MS) * DAY_MS
  const ats = request.rows.ats.map((at) =>
    at > now + LIMITS.clockSkewMs ? now : Math.max(at, firstWholeDay),
  )
  const { grants, rows } = request

  const texts: string[] = []
  /** Each text is cleaned once for each use. */
  const placesOf = (given: number[], clean: (text: string | undefined) => string | undefined): number[] => {
    const places = new Map<number, number>()
    for (const place of new Set(given)) {
      const cleaned = clean(request.texts[place])
      places.set(place, cleaned === undefined ? -1 : texts.push(cleaned) - 1)
    }
    return given.map((place) => places.get(place) as number)
  }
  const methodPaths = placesOf(rows.methodPaths, (each) => cleanMethodPath(each, undefined))
  const endpoints = texts.map((methodPath) => ({ methodPath }))
  const paths = placesOf(
    rows.paths,
    (each) => each && cleanText(redactText(withoutQuery(each)), LIMITS.pathLength),
  )
  const userAgents = placesOf(
    rows.userAgents,
    (each) => each && cleanText(redactText(each), LIMITS.userAgentLength),
  )

  const columns = [
    rows.ids,
    ats,
    rows.grants,
    rows.costs,
    methodPaths,
    paths,
    userAgents,
    rows.statuses,
    rows.durations,
  ]
  const parameters: Parameters = [
    String(maybeSeen),
    listLiteral(grants, (each) => each.grant),
    listLiteral(grants, (each) => textElement(each.keyId)),
    listLiteral(grants, (each) => normalizeAddress(each.ip)),
    listLiteral(grants, (each) => each.chargedAt),
    listLiteral(grants, (each) => textElement(listLiteral(each.chargedTo ?? [], textElement))),
    JSON.stringify(texts),
    ...columns.map((list) => `{${list.join()}}`),
  ]
  await ensurePartitions(platform, ats)
  return callAsSender(context, request.projectEnv, {
    // A long insert must not take a connection from a verdict.
    pool: platform.pool,
    text: CALL,
    async parameters(environment) {
      if (request.autoRegisterEndpoints) await registerEndpoints(context, environment, endpoints)
      return parameters
    },
  })
}
