import type { CheckVerdict } from '@apikee/protocol/messages'
import { DELETED_SECRETS_VERSION } from '../../catalog/environments/tombstones.ts'
import type { Context } from '../../kernel/operations/define.ts'

/** The answer to `count` checks for a deleted environment. There is nowhere left to log them. */
export function refuseAsDeleted(
  { platform }: Context,
  count: number,
): { verdicts: CheckVerdict[]; secretsVersion: number } {
  const counted = platform.metrics.verdicts
  counted.REVOKED = (counted.REVOKED ?? 0) + count
  return {
    verdicts: Array.from({ length: count }, () => ({ success: false, reason: 'REVOKED' })),
    secretsVersion: DELETED_SECRETS_VERSION,
  }
}
