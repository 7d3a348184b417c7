import { flagField, listLiteral, rowsLiteral, textField } from '../../kernel/database/literals.ts'
import { ROUTINES } from '../../kernel/database/routines.ts'
import { VALUE_BYTES } from '../../kernel/operations/budget.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { calendarLiteral } from '../../metering/limits/calendar.ts'
import { type Reading, tightest, toQuota } from '../../metering/limits/quotas.ts'
import {
  type Decided,
  MAX_CLAIM_BYTES,
  type PreparedCheck,
  type SenderFault,
  type Submission,
} from './submission.ts'
import { type Answer, toVerdict } from './verdicts.ts'

type Faults = { faults: (SenderFault | null)[] }

/** Either every submission was decided and committed, or nothing was written. */
export type RoundTrip = { decided: Decided[] } | Faults

interface Answered {
  secretsVersion: number
  answers: Answer[] | null
  settled: Decided['settled'] | null
  /** The environment's limits, after the batch. */
  shared: Reading[] | null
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

  const { secretsVersion, answers, settled } = answered
  const shared = tightest(answered.shared ?? [])
  let place = 0
  const decided = batch.map(({ checks, settlements }) => ({
    verdicts: checks.map((check) => toVerdict(answers?.[place++] as Answer, check, now)),
    settled: settled?.splice(0, settlements.length) ?? [],
    secretsVersion,
    sharedQuota: shared && toQuota(shared),
  }))
  return { decided }
}

function parameters(
  { settings }: Platform,
  batch: Submission[],
  now: number,
  lookBack: boolean,
): (string | null)[] {
  /** Like `flatMap`, which V8 runs far more slowly. */
  const all = <Item>(itemsOf: (submission: Submission) => Item[]): Item[] =>
    ([] as Item[]).concat(...batch.map(itemsOf))
  const outcomes = all((each) => each.outcomes)
  const badKeys = all((each) => each.badKeys)
  return [
    calendarLiteral((batch[0] as Submission).environment, now),
    rowsLiteral(batch, ({ environment, credentialId, stamp }) => {
      return [environment.revision, credentialId, stamp?.sentAt, textField(stamp?.nonce), stamp?.keepUntil]
    }),
    rowsLiteral(
      all((each) => each.checks),
      (check) => requestFields(check, lookBack),
    ),
    rowsLiteral(
      all((each) => each.refunds),
      ({ id, at, reason, mayBeEarly, replaced }) => [
        id,
        at,
        reason,
        flagField(mayBeEarly),
        flagField(replaced),
      ],
    ),
    rowsLiteral(
      all((each) => each.settlements),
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

/** In the order of `routines.request`. */
function requestFields(check: PreparedCheck, lookBack: boolean): (string | number | null)[] {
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
