import { type Grant, LEASE_LIMITS, type Offer, type RenewResponse, SESSION_MS } from '@apikee/protocol/leases'
import { z } from 'zod'
import { DELETED_SECRETS_VERSION, unlessDeleted } from '../../catalog/environments/tombstones.ts'
import { listLiteral, rowsLiteral } from '../../kernel/database/literals.ts'
import { ROUTINES } from '../../kernel/database/routines.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { cost, rawKey, verdict } from '../validation/fields.ts'
import { prepareCheck } from '../validation/prepare.ts'
import { requestFields } from '../validation/round-trip.ts'
import { type Answer, toAdmission } from '../validation/verdicts.ts'
import { callAsSender } from './call.ts'
import { grantId } from './fields.ts'
import { reclaim } from './reclaim.ts'

/** See `sql/leases/2-sessions.sql`. */
const CALL = `select ${ROUTINES}.renew(
  $1::text::${ROUTINES}.calendar, $2::text::${ROUTINES}.sender[], $3::text::uuid, $4::text::uuid, $5::text::int, $6::text::int,
  $7::text::${ROUTINES}.grant_use[], $8::text::${ROUTINES}.request[], $9::text::bigint[], $10::text::int[])`

const DELETED: RenewResponse = {
  live: false,
  recalled: [],
  offers: [],
  secretsVersion: DELETED_SECRETS_VERSION,
}

const want = z
  .object({
    grant: grantId,
    key: rawKey,
    requests: cost.min(2).meta({ description: 'How many requests it is for.' }),
    cost: cost.meta({ description: 'Of all of them together.' }),
    ip: z.string().optional(),
    methodPath: z.string().optional(),
    method: z.string().optional(),
    path: z.string().optional(),
  })
  .meta({ id: 'LeaseWant' })

const used = cost.meta({ description: 'What was used.' })

const input = z.object({
  projectEnv: projectEnv.optional(),
  session: z.guid(),
  serial: z.int32().min(0).meta({ description: 'Rises with each call. 0 only asks whether it is live.' }),
  wants: z.array(want).max(LEASE_LIMITS.wants).optional(),
  returns: z
    .array(z.object({ grant: grantId, requests: used, units: used }).meta({ id: 'LeaseReturn' }))
    .max(LEASE_LIMITS.returns)
    .optional(),
  end: z.boolean().optional(),
})

const grant = z
  .object({
    requests: z.int(),
    units: z.int(),
    lastsMs: z.int(),
    keyId: z.string(),
    chargedAt: z.int(),
    chargedTo: z.array(z.string()).optional(),
    verdict,
  })
  .meta({ id: 'LeaseGrant' })

export const renewLeases = defineMutation({
  name: 'sdk.renewLeases',
  summary: 'Extend a session in which an app admits by itself, ask for units, and give back the unused',
  permission: 'sdk',
  reach: 'environment',
  groupCommit: true,
  input: z.compile(input),
  output: z.compile(
    z.object({
      live: z.boolean(),
      recalled: z.array(z.int()).meta({ description: 'Grants that must end before the session goes on.' }),
      offers: z.array(
        z.object({ patterns: z.array(z.string()), grant: grant.optional() }).meta({ id: 'LeaseOffer' }),
      ),
      secretsVersion: z.int(),
    }),
  ),
  handler: (context, request) => unlessDeleted(renew(context, request), () => DELETED),
  audit: () => undefined,
})

interface StoredOffer {
  patterns: string[]
  grant: (Omit<Grant, 'verdict' | 'chargedTo'> & { chargedTo: string[] | null; answer: Answer }) | null
}

type Renewed = Omit<RenewResponse, 'offers'> & { offers: StoredOffer[] | null }

async function renew(context: Context, request: z.output<typeof input>): Promise<RenewResponse> {
  const { session, serial, wants = [], returns = [], end } = request
  const { platform } = context
  const moment = { now: context.now.getTime(), oldest: 0 }
  const { environment, offers, ...answer } = await callAsSender<Renewed>(context, request.projectEnv, {
    pool: platform.validationPool,
    text: CALL,
    parameters: (snapshot) => [
      snapshot.teamId,
      session,
      String(serial),
      String(end ? 0 : SESSION_MS),
      rowsLiteral(returns, (each) => [each.grant, each.requests, each.units]),
      // As verified, so that no claims are read. An unknown key is not adopted: it gets no grant.
      rowsLiteral(wants, (each) =>
        requestFields(prepareCheck({ ...each, verified: true }, snapshot, moment), false),
      ),
      listLiteral(wants, (each) => each.grant),
      listLiteral(wants, (each) => each.requests),
    ],
  })
  if (end && serial === 0 && !answer.live) await reclaim(platform, environment, session, true)
  return { ...answer, offers: (offers ?? []).map(toOffer) }
}

function toOffer({ patterns, grant: stored }: StoredOffer): Offer {
  if (!stored) return { patterns }
  const { answer, chargedTo, ...terms } = stored
  return { patterns, grant: { ...terms, chargedTo: chargedTo ?? undefined, verdict: toAdmission(answer) } }
}
