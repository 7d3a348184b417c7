import { flagField, listLiteral, rowsLiteral, textField } from '../../kernel/database/literals.ts'
import { ROUTINES } from '../../kernel/database/routines.ts'
import { VALUE_BYTES } from '../../kernel/operations/budget.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { calendarLiteral } from '../../metering/limits/calendar.ts'
import { tightest, toQuota } from '../../metering/limits/quotas.ts'
import type { DescribedLimit } from '../../metering/limits/use.ts'
import {
  type Decided,
  MAX_CLAIM_BYTES,
  type PreparedCheck,
  type SenderFault,
  type Submission,
} from './submission.ts'
import { type Answer, type PlainTally, readVerdicts } from './verdicts.ts'

type Faults = { faults: (SenderFault | null)[] }

/** Either every submission was decided and committed, or nothing was written. */
export type RoundTrip = { decided: Decided[] } | Faults

interface Answered {
  secretsVersion: number
  answers: Answer[] | null
  settled: Decided['settled'] | null
  /** The environment's limits, after the batch. */
  shared: DescribedLimit[] | null
  plain: PlainTally[] | null
  isRecalling: boolean | null
}

/** See `sql/12-decide.sql`. */
const CALL = `select ${ROUTINES}.decide(
  $1::text::${ROUTINES}.calendar, $2::text::${ROUTINES}.sender[], $3::text::${ROUTINES}.request[],
  $4::text::${ROUTINES}.refund[], $5::text::${ROUTINES}.settlement[], $6::text::int, ${MAX_CLAIM_BYTES}, ${VALUE_BYTES},
  $7::text::uuid[], $8::text::bigint[], $9::text::smallint[], $10::text::int[], $11::text::inet[], $12::text::text[])`

/** Decides the submissions of one environment. `lookBack` looks for every check in the log first. */
export async function roundTrip(
  platform: Platform,
  batch: Submission[],
  lookBack: boolean,
): Promise<RoundTrip> {
  const now = platform.clock.now()
  const rows = await platform.validationPool
    .unsafe(CALL, parameters(platform, batch, now, lookBack), { prepare: true })
    .values()
  const answered = rows[0]?.[0] as Answered | Faults
  if ('faults' in answered) return answered

  const { secretsVersion, answers, settled, plain, shared } = answered
  const sharedQuota = tightest((shared ?? []).map(({ quota }) => toQuota(quota)))
  const verdicts = readVerdicts(
    answers ?? [],
    plain ?? [],
    gather(batch, (each) => each.checks),
    now,
  )
  const decided = batch.map(({ checks, settlements }) => ({
    verdicts: verdicts.splice(0, checks.length),
    settled: settled?.splice(0, settlements.length) ?? [],
    secretsVersion,
    sharedQuota,
    isRecalling: answered.isRecalling === true,
  }))
  return { decided }
}

function parameters(
  { settings }: Platform,
  batch: Submission[],
  now: number,
  lookBack: boolean,
): (string | null)[] {
  const outcomes = gather(batch, (each) => each.outcomes)
  const badKeys = gather(batch, (each) => each.badKeys)
  return [
    calendarLiteral((batch[0] as Submission).environment, now),
    sendersLiteral(batch),
    rowsLiteral(
      gather(batch, (each) => each.checks),
      (check) => requestFields(check, lookBack),
    ),
    rowsLiteral(
      gather(batch, (each) => each.refunds),
      ({ id, at, reason, mayBeEarly, replaced }) => [
        id,
        at,
        reason,
        flagField(mayBeEarly),
        flagField(replaced),
      ],
    ),
    rowsLiteral(
      gather(batch, (each) => each.settlements),
      ({ id, at, units }) => [id, at, units],
    ),
    String(settings.maxLoggedRefusals),
    listLiteral(outcomes, (outcome) => outcome.id),
    listLiteral(outcomes, (outcome) => outcome.at),
    listLiteral(outcomes, (outcome) => outcome.status),
    listLiteral(outcomes, (outcome) => Math.round(outcome.durationMs)),
    listLiteral(badKeys, (badKey) => badKey.ip),
    listLiteral(badKeys, (badKey) => badKey.fingerprint),
  ]
}

export function sendersLiteral(
  senders: Pick<Submission, 'environment' | 'credentialId' | 'stamp'>[],
): string | null {
  return rowsLiteral(senders, ({ environment, credentialId, stamp }) => {
    return [environment.revision, credentialId, stamp?.sentAt, textField(stamp?.nonce), stamp?.keepUntil]
  })
}

/** In the order of `routines.request`. */
export function requestFields(check: PreparedCheck, lookBack: boolean): (string | number | null)[] {
  return [
    check.id,
    check.at,
    check.hash,
    check.cost,
    textField(check.methodPath),
    textField(check.route),
    textField(check.path),
    check.ip,
    textField(check.userAgent),
    check.extra && textField(JSON.stringify(check.extra)),
    flagField(check.adoptable),
    flagField(check.maybeSeen || lookBack),
    flagField(check.deferred),
    flagField(check.redated),
    flagField(check.preview),
    flagField(check.answerIsFull),
  ]
}

/** Like `flatMap`, which V8 runs far more slowly. */
function gather<Item>(batch: Submission[], itemsOf: (submission: Submission) => Item[]): Item[] {
  return ([] as Item[]).concat(...batch.map(itemsOf))
}
