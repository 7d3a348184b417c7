import { type ApikeeClaims, ApikeeError, ApikeeKeyEngine, hashKey } from '@apikee/client'
import { type KeyPayload, readClientKey } from '@apikee/protocol/client-key'
import { markInexact } from '@apikee/protocol/exact-numbers'
import { readServerKey } from '@apikee/protocol/server-key'
import { type Command, InvalidArgumentError } from 'commander'
import { EXIT, Failure } from '../failure.ts'
import { list, moment } from './flags.ts'
import { readKey, readSecrets, withKeyInput, withSecretInput } from './key-input.ts'
import { show, table } from './terminal.ts'

type Claims = Omit<ApikeeClaims, 'rawKey' | 'settle'>

interface CreateFlags {
  scopes?: string[]
  expiresIn: string
  notBefore?: Date
  environment?: string
  meta?: Record<string, unknown>
}

export function defineCreate(command: Command): void {
  withSecretInput(command)
    .summary('sign a new key')
    .description(
      'Signs a key and prints it. A platform learns of it when an app in server mode first sees it.',
    )
    .argument('<tenant>', 'whose key it is')
    .option('--scopes <list>', 'what it may do, with commas between them; * is all (default: none)', list)
    .option('--expires-in <duration>', 'its lifetime, such as 12h, or never', '90d')
    .option('--not-before <time>', 'when it starts to work', moment)
    .option('--environment <name>', 'its environment (default: production)')
    .option('--meta <json>', 'a JSON object that travels in it, readable by its holder', jsonObject)
    .action(async (tenant: string, { expiresIn, ...flags }: CreateFlags) => {
      const engine = new ApikeeKeyEngine(await readSecrets(command))
      let rawKey: string
      try {
        rawKey = engine.create({ ...flags, tenant, expiresIn: expiresIn === 'never' ? null : expiresIn })
      } catch (error) {
        if (!(error instanceof ApikeeError)) throw error
        const badLifetime = '--expires-in must be a duration, such as 30m, 12h, 90d or 1y, or never.'
        throw new Failure(error.code === 'INVALID_DURATION' ? badLifetime : error.message, EXIT.usage)
      }
      await show(command, { rawKey, ...readClaims(rawKey) }, [rawKey])
    })
}

export function defineVerify(command: Command): void {
  withSecretInput(withKeyInput(command))
    .summary("check a key's signature and dates")
    .description(
      "Checks a key's signature and dates, but sees no revocation. Exits with 4 if it is not valid.",
    )
    .option('--scopes <list>', 'scopes that it must have, with commas between them', list)
    .action(async (_key, { scopes = [] }: { scopes?: string[] }) => {
      const engine = new ApikeeKeyEngine(await readSecrets(command))
      const key = await readKey(command)
      let claims: Claims
      try {
        claims = engine.verify(key)
      } catch (error) {
        if (error instanceof ApikeeError) return refuse(command, error.code, error.message)
        throw error
      }
      const missing = scopes.filter((scope) => !claims.scopes.includes(scope) && !claims.scopes.includes('*'))
      if (missing.length > 0)
        return refuse(command, 'INSUFFICIENT_SCOPE', `The key lacks ${missing.join(', ')}.`)
      await show(command, { valid: true, ...claims }, ['The key is valid.', '', ...describe(claims)])
    })
}

export function defineInspect(command: Command): void {
  withKeyInput(command)
    .summary('show what a key says of itself')
    .description(
      'Shows the claims of a client key or a server key. It needs no secret, so it proves nothing.',
    )
    .action(async () => {
      const key = await readKey(command)
      const sha256 = hashKey(key)
      const server = readServerKey(key)
      if (server) {
        const { id, teamId, scopes, projectEnv = 'all', url } = server
        const facts = {
          Id: id,
          Team: teamId,
          Scopes: scopes.join(', '),
          Environment: projectEnv,
          Platform: url,
        }
        return show(command, { type: 'server', ...server, sha256 }, [
          'A server key.',
          '',
          ...table(Object.entries(facts)),
        ])
      }
      const claims = readClaims(key)
      if (!claims) throw new Failure('This is no Apikee key, or it was not copied whole.', EXIT.refused)
      await show(command, { type: 'client', ...claims, sha256 }, [
        'A client key. Its signature was not checked: `apikee key verify` does that.',
        '',
        ...describe(claims, [['SHA-256', sha256]]),
      ])
    })
}

async function refuse(command: Command, code: string, message: string): Promise<void> {
  process.exitCode = EXIT.refused
  await show(command, { valid: false, code, message }, [`${code}: ${message}`])
}

function readClaims(key: string): Claims | undefined {
  const read = readClientKey(key)
  if (!read.ok) return undefined
  const { id, tid, scp, env, exp, nbf, meta = {} } = read.payload
  const toDate = (seconds: KeyPayload['exp']): Date | null =>
    seconds === undefined ? null : new Date(seconds * 1000)
  return {
    id,
    tenant: tid,
    scopes: scp,
    environment: env,
    expiresAt: toDate(exp),
    notBefore: toDate(nbf),
    meta,
  }
}

function describe(
  { id, tenant, scopes, environment, expiresAt, notBefore, meta }: Claims,
  more: string[][] = [],
): string[] {
  return table([
    ['Id', id],
    ['Tenant', tenant],
    ['Scopes', scopes.join(', ') || 'none'],
    ['Environment', environment],
    ...(notBefore ? [['Not before', notBefore.toISOString()]] : []),
    [expiresAt && expiresAt < new Date() ? 'Expired' : 'Expires', expiresAt?.toISOString() ?? 'never'],
    ...(Object.keys(meta).length > 0 ? [['Meta', JSON.stringify(meta)]] : []),
    ...more,
  ])
}

function jsonObject(text: string): unknown {
  if (markInexact(text) !== text)
    throw new InvalidArgumentError('It holds a number that is too long to keep exactly. Put that in quotes.')
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidArgumentError('It must be a JSON object, such as {"plan":"pro"}.')
  }
}
