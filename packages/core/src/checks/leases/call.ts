import { replayed } from '../../kernel/channel/replay.ts'
import type { Pool } from '../../kernel/database/connect.ts'
import { isLockTimeout } from '../../kernel/database/failures.ts'
import { unknownServerKey } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { calendarLiteral } from '../../metering/limits/calendar.ts'
import { overloaded } from '../validation/group-commit.ts'
import { sendersLiteral } from '../validation/round-trip.ts'
import { MAX_RELOADS, type Snapshot, snapshotOf } from '../validation/snapshot.ts'
import type { SenderFault } from '../validation/submission.ts'

export type Parameters = (string | null)[]

interface Routine {
  pool: Pool
  /** Its first two parameters are the calendar and the senders. */
  text: string
  /** The others. */
  parameters(environment: Snapshot): Parameters | Promise<Parameters>
}

/** Calls a routine that hears its sender as `decide` does: the server key, the nonce and the snapshot. */
export async function callAsSender<Answer extends object>(
  context: Context,
  projectEnv: string | undefined,
  { pool, text, parameters }: Routine,
): Promise<Answer & { environment: Snapshot }> {
  const { platform, actor, stamp } = context
  const credentialId = actor.kind === 'credential' ? actor.id : undefined
  let environment: Snapshot | undefined
  for (let reloads = 0; reloads <= MAX_RELOADS; reloads++) {
    environment = await snapshotOf(context, projectEnv, environment)
    const rest = await parameters(environment)
    const calendar = calendarLiteral(environment, platform.clock.now())
    const senders = sendersLiteral([{ environment, credentialId, stamp }])
    const rows = await pool
      .unsafe(text, [calendar, senders, ...rest], { prepare: true })
      .values()
      .catch((error) => Promise.reject(isLockTimeout(error) ? overloaded() : error))
    const answer = rows[0]?.[0] as Answer | { faults: SenderFault[] }
    if (!('faults' in answer)) return { ...answer, environment }
    if (answer.faults[0] === 'revoked') throw unknownServerKey()
    if (answer.faults[0] === 'replayed') throw replayed()
  }
  throw overloaded()
}
