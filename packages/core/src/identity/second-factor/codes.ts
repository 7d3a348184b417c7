import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, lt } from 'drizzle-orm'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { addressSubject } from '../../kernel/throttle/subject.ts'
import { refundAttempt, type Throttle, throttle } from '../../kernel/throttle/throttle.ts'
import { recordInEveryTeam, signInDetails } from '../accounts/audit.ts'
import { type CodeKind, type SignInMethod, type User, users } from '../accounts/schema.ts'
import { RECOVERY_CODE, spendRecoveryCode } from './recovery-codes.ts'
import { APP_CODE, stepOf } from './totp.ts'

const QUARTER_HOUR_MS = 900_000

export const WRONG_APP_CODE = "is wrong. If that keeps happening, check your device's clock"

export function codeRequired(): PlatformError {
  const message = 'is required: enter the code from your authenticator app, or a recovery code'
  return new PlatformError('CODE_REQUIRED', `code: ${message}`, { issues: [{ field: 'code', message }] })
}

/** Without what apps, printers and keyboards add: spaces, dashes, invisible marks, capitals and wide digits. */
export function plainCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .toLowerCase()
}

/**
 * Checks the second factor of a user who has one, and spends the code. Call it once the first factor has passed,
 * outside any transaction. With `method`, the user is signing in, and a wrong code is audited.
 */
export async function useCode(
  context: Context,
  user: User,
  typed: string | undefined,
  method?: SignInMethod,
): Promise<CodeKind | undefined> {
  const sealed = user.secondFactorSecret
  if (sealed === null) return undefined
  const code = plainCode(typed ?? '')
  if (code === '') throw codeRequired()
  const kind = kindOf(code)
  const limits = limitsOf(context, sealed, kind)
  for (const limit of limits) await throttle(context.platform, limit)

  const problem = await (kind === 'app'
    ? spendAppCode(context, user, sealed, code)
    : spendOther(context, user, code))
  if (problem) {
    if (method) await recordWrongCode(context, user, method, kind)
    throw invalidField('code', problem)
  }
  for (const limit of limits) await refundAttempt(context.platform, limit)
  return kind
}

function kindOf(code: string): CodeKind {
  if (APP_CODE.test(code)) return 'app'
  if (RECOVERY_CODE.test(code)) return 'recovery_code'
  throw invalidField('code', "must be the app's 6 digits, or a recovery code of 16 letters and digits")
}

/**
 * Six digits can be guessed, so they are counted for the account, wherever they come from. Recovery codes cannot,
 * and are counted apart: whoever has stolen the password cannot shut the owner out with wrong codes.
 */
function limitsOf({ actor }: Context, sealed: string, kind: CodeKind): Throttle[] {
  if (kind === 'recovery_code') {
    const subject = `${sealed} ${addressSubject(actor.ip)}`
    return [{ name: 'recovery code', subject, max: 5, perMs: QUARTER_HOUR_MS }]
  }
  return [
    { name: 'app code', subject: sealed, max: 5, perMs: QUARTER_HOUR_MS },
    { name: 'app code by day', subject: sealed, max: 20, perMs: DAY_MS },
  ]
}

/** Answers what is wrong with the code, if anything. Of two nodes that get one code, only one moves the step. */
async function spendAppCode(
  context: Context,
  user: User,
  sealed: string,
  code: string,
): Promise<string | undefined> {
  const step = await stepOf(context, user, sealed, code)
  if (step === undefined) return WRONG_APP_CODE
  const moved = await context.db
    .update(users)
    .set({ secondFactorStep: step })
    .where(and(eq(users.id, user.id), eq(users.secondFactorSecret, sealed), lt(users.secondFactorStep, step)))
    .returning({ id: users.id })
  return moved.length > 0 ? undefined : 'was already used. Wait for the next one'
}

async function spendOther(context: Context, user: User, code: string): Promise<string | undefined> {
  return (await spendRecoveryCode(context, user, code)) ? undefined : 'is wrong, or was already used'
}

/** Someone may have the password. A few entries tell that, and more would only flood the log. */
async function recordWrongCode(
  context: Context,
  user: User,
  method: SignInMethod,
  kind: CodeKind,
): Promise<void> {
  try {
    await throttle(context.platform, { name: 'audit wrong code', subject: user.id, max: 10, perMs: DAY_MS })
  } catch (error) {
    if (error instanceof PlatformError && error.code === 'THROTTLED') return
    throw error
  }
  await recordInEveryTeam(context, user, 'account.wrongCode', signInDetails(context, method, kind))
}
