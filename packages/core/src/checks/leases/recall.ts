import { SESSION_MS } from '@apikee/protocol/leases'
import { ROUTINES } from '../../kernel/database/routines.ts'
import { type Platform, perPlatform } from '../../kernel/platform/platform.ts'

const POLL_MS = 15

const START = `select ${ROUTINES}.recall_changed($1::text::uuid, $2::text::uuid)::text`
const IS_UNDER_WAY = `select ${ROUTINES}.is_recalling($1::text::uuid, $2::text::uuid, $3::text::bigint)`

/**
 * Recalls the grants that committed changes affect, and resolves when every live session has confirmed all that
 * is recalled. Null is any team, or environment. It holds no lock meanwhile, and never fails: after one session's
 * length, an app has either been told or stopped by itself.
 */
export async function recall(
  platform: Platform,
  teamId: string | null,
  envId: string | null = null,
): Promise<void> {
  const { timer, validationPool } = platform
  const deadline = timer.now() + SESSION_MS
  const ask = async (text: string, ...more: string[]): Promise<unknown> =>
    (await validationPool.unsafe(text, [teamId, envId, ...more], { prepare: true }).values())[0]?.[0]
  try {
    const mark = (await ask(START)) as string | null
    if (mark === null) return
    do await timer.sleep(POLL_MS)
    while (timer.now() < deadline && (await ask(IS_UNDER_WAY, mark)))
  } catch {
    await timer.sleep(deadline - timer.now())
  }
}

/**
 * For a change that is about to be acknowledged. Sessions are timed by the database's clock, and a new primary's
 * may differ. So after a failover it also waits until every session that the old one extended has ended.
 */
export async function recallChanged(platform: Platform, teamId: string | null): Promise<void> {
  await recall(platform, teamId)
  const leftMs = platform.primary.changedAt + SESSION_MS - performance.now()
  if (leftMs > 0) await platform.timer.sleep(leftMs)
}

const waits = perPlatform(() => new Map<string, Promise<void>>())

/** For requests that wait for units. Those of an environment share one wait, and each is then decided again. */
export function awaitUnits(
  platform: Platform,
  { id, teamId }: { id: string; teamId: string },
): Promise<void> {
  const shared = waits(platform)
  const wait = shared.get(id) ?? recall(platform, teamId, id).finally(() => shared.delete(id))
  shared.set(id, wait)
  return wait
}
