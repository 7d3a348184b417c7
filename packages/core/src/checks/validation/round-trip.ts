import type { Platform } from '../../kernel/platform/platform.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { KEEP_UNLOGGED_MS } from '../../metering/logs/unlogged.ts'
import { DECIDE_FUNCTION, PARAMETERS } from './sql/function.ts'
import { type Decided, FLAG, type PreparedCheck, type SenderFault, type Submission } from './submission.ts'
import { type Column, type Columns, readVerdicts } from './verdicts.ts'

/** Either every submission was decided and committed, or nothing was written. */
export type RoundTrip = { decided: Decided[] } | { faults: Column<SenderFault> }

/** A batch with such a check is judged one by one. */
const UNUSUAL = FLAG.maybeSeen | FLAG.deferred | FLAG.preview

const NAMES = Object.keys(PARAMETERS) as (keyof typeof PARAMETERS)[]

// Lists are sent as finished text: the driver's general serialiser costs several times as much.
const CALL = `select ${DECIDE_FUNCTION}(${NAMES.map((name, index) => `$${index + 1}::text::${PARAMETERS[name]}`).join(', ')})`

/** Decides the submissions of one environment. `lookBack` looks for every check in the log first. */
export async function roundTrip(
  platform: Platform,
  batch: Submission[],
  lookBack: boolean,
): Promise<RoundTrip> {
  const now = platform.clock.now()
  const checks = gather(batch, (each) => each.checks)
  const values = parameters(platform, batch, checks, now, lookBack ? FLAG.maybeSeen : 0)
  const rows = await platform.validationPool
    .unsafe(
      CALL,
      NAMES.map((name) => values[name]),
      { prepare: true },
    )
    .values()
  const answer = rows[0]?.[0] as Columns | { faults: Column<SenderFault> }
  if ('faults' in answer) return answer

  const { verdicts, sharedQuota } = readVerdicts(answer, checks, now)
  const decided = batch.map((each) => ({
    verdicts: verdicts.splice(0, each.checks.length),
    secretsVersion: answer.secretsVersion,
    sharedQuota,
  }))
  return { decided }
}

function parameters(
  { settings }: Platform,
  batch: Submission[],
  checks: PreparedCheck[],
  now: number,
  flags: number,
): Record<keyof typeof PARAMETERS, string | null> {
  const { environment } = batch[0] as Submission
  const { starts, ends } = windowsAt(now, environment.timeZone)
  const outcomes = gather(batch, (each) => each.outcomes)
  const badKeys = gather(batch, (each) => each.badKeys)
  return {
    env: environment.id,
    now: String(now),
    starts: `{${starts}}`,
    ends: `{${ends}}`,
    total_cost: String(checks.reduce((sum, check) => sum + check.cost, 0)),
    one_by_one: String(checks.some((check) => (check.flags | flags) & UNUSUAL)),
    max_logged: String(settings.maxLoggedRefusals),
    keep_unlogged: String(KEEP_UNLOGGED_MS),
    revisions: list(batch, (each) => each.environment.revision),
    credentials: list(batch, (each) => each.credentialId),
    sent_ats: list(batch, (each) => each.stamp?.sentAt),
    nonces: list(batch, (each) => quoted(each.stamp?.nonce)),
    keep_untils: list(batch, (each) => each.stamp?.keepUntil),
    ids: list(checks, (check) => check.id),
    ats: list(checks, (check) => check.at),
    hashes: list(checks, (check) => check.hash),
    flags: list(checks, (check) => check.flags | flags),
    costs: list(checks, (check) => check.cost),
    method_paths: list(checks, (check) => quoted(check.methodPath)),
    paths: list(checks, (check) => quoted(check.path)),
    ips: list(checks, (check) => check.ip),
    user_agents: list(checks, (check) => quoted(check.userAgent)),
    extras: list(checks, (check) => check.extra && quoted(JSON.stringify(check.extra))),
    outcome_ids: list(outcomes, (outcome) => outcome.id),
    outcome_ats: list(outcomes, (outcome) => outcome.at),
    outcome_statuses: list(outcomes, (outcome) => outcome.status),
    outcome_durations: list(outcomes, (outcome) => Math.round(outcome.durationMs)),
    bad_key_ips: list(badKeys, (badKey) => badKey.ip),
    bad_key_fingerprints: list(badKeys, (badKey) => badKey.fingerprint),
  }
}

/** Like `flatMap`, which V8 runs far more slowly. */
function gather<Item>(batch: Submission[], itemsOf: (submission: Submission) => Item[]): Item[] {
  return ([] as Item[]).concat(...batch.map(itemsOf))
}

/**
 * A PostgreSQL array literal, or null when it would hold nothing but nulls. Only numbers, ids, hex and
 * normalised addresses may go in bare; any other text goes through `quoted`.
 */
function list<Item>(
  items: Item[],
  element: (item: Item) => string | number | null | undefined,
): string | null {
  let literal = ''
  let filled = false
  for (const item of items) {
    const value = element(item)
    filled ||= value != null
    literal += `${literal ? ',' : '{'}${value ?? 'NULL'}`
  }
  return filled ? `${literal}}` : null
}

function quoted(text: string | null | undefined): string | null {
  if (text == null) return null
  return `"${text.includes('"') || text.includes('\\') ? text.replace(/["\\]/g, '\\$&') : text}"`
}
