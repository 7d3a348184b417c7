import { CLIENT_KEY_PREFIX, type KeyPayload, readClientKey } from '@apikee/protocol/client-key'
import { randomWordsIn, urlDecoded } from '@apikee/protocol/pasted'
import type { Environment } from '../../catalog/environments/schema.ts'
import { isIssuedId } from '../../catalog/keys/issued-id.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { foreseeAdoption } from '../validation/adopt.ts'
import { EXPLANATION } from '../validation/preview.ts'
import { candidatesOf, SIGNATURE_LENGTH } from './candidates.ts'
import { idStartOf } from './cut-id.ts'
import { traceByEnding, traceByEnds, traceById, withOrigin } from './origin.ts'
import { type Diagnosis, refused } from './output.ts'

const CUT = 'The key is cut short: check that it was copied whole.'
const DAMAGED = 'The key is damaged: characters were changed, lost or added. Check that it was copied whole.'
/** As lists and other products' pages show a key. */
const MASKED_ENDING = /(?:\.{3}|\*{2}|•)([\w-]{4})(?![\w-])/
/** What is left of a client key that lost its start. */
const TAIL = /^(?:p?i?k?e{0,2}_)?[A-Za-z0-9]+$/

export const NOT_A_KEY = refused(
  'unknown',
  `${EXPLANATION.UNKNOWN_KEY} It does not start with "apikee_", and no imported key matches it.`,
)

/** Text that starts like a client key, and that no stored hash matches. */
export async function diagnoseUnknown(
  context: Context,
  text: string,
  home: Environment | undefined,
): Promise<Diagnosis> {
  const [claims = '', signature = ''] = text.slice(CLIENT_KEY_PREFIX.length).split('.')
  const idStart = idStartOf(claims)
  const origin = idStart ? await traceById(context, idStart) : undefined
  const read = readClientKey(text)
  // A whole signature may be a character shorter, so then only the stored ending tells.
  const isShort = signature.length < SIGNATURE_LENGTH - (origin ? 0 : 1)
  const isCut = text.includes('...') || (isShort && !(origin && text.endsWith(origin.key.keySuffix)))
  if (isCut) return withOrigin(context, refused('cut', CUT), origin)
  if (origin || !read.ok) return withOrigin(context, refused('damaged', DAMAGED), origin)
  return refused('unknown', `${EXPLANATION.UNKNOWN_KEY} ${await outlook(context, text, read.payload, home)}`)
}

async function outlook(
  context: Context,
  key: string,
  { id, tid, env, exp }: KeyPayload,
  home: Environment | undefined,
): Promise<string> {
  if (isIssuedId(id)) {
    return 'A platform issued it, so it is never adopted: it belongs to another environment, or its record was deleted or lost in a restore.'
  }
  const claims = `It claims the tenant ${JSON.stringify(tid)} and the environment ${JSON.stringify(env)}.`
  if (exp !== undefined && exp * 1000 <= context.now.getTime())
    return `${claims} It expired at ${new Date(exp * 1000).toISOString()}.`
  if (!home) return `${claims} If an app made it in local mode, it is adopted on first use.`
  const { projectEnv } = home
  const ahead = {
    signed: `A signing secret of ${projectEnv} signed it, so it is adopted on first use.`,
    unsigned: `No signing secret of ${projectEnv} signed it. If an app made it with a secret of its own, it is adopted on first use. Otherwise it was cut, altered or forged.`,
    dead: `It is never adopted: its client was deleted, or its signing secret withdrawn.`,
    barred: `${projectEnv} does not adopt it: it belongs to another environment, or adoption is off for its signing secret.`,
  }
  return `${claims} ${ahead[await foreseeAdoption(context, home.id, key)]}`
}

/** Text without a key's form, which may still be part of one. Undefined if it looks like no secret. */
export async function diagnoseFragment(context: Context, pasted: string): Promise<Diagnosis | undefined> {
  const plain = urlDecoded(pasted)
  const random = randomWordsIn(plain)
  const masked = MASKED_ENDING.exec(plain)?.[1]
  const tails = random.filter((word) => TAIL.test(word))
  const origin = await (masked
    ? traceByEnding(context, masked)
    : traceByEnds(context, candidatesOf(pasted), tails))
  if (!origin) return random.length > 0 ? NOT_A_KEY : undefined

  const { keyPrefix, keySuffix } = origin.key
  const hasBothEnds = !masked && plain.includes(keyPrefix) && plain.includes(keySuffix, keyPrefix.length)
  const found = hasBothEnds
    ? refused('damaged', DAMAGED)
    : refused('cut', 'The key seems to be cut short: check that it was copied whole.')
  return withOrigin(context, found, origin)
}
