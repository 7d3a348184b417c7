import { describeFailure, TROUBLES, troubleOf } from '../database/failures.ts'
import { parseDatabaseUrl } from '../database/url.ts'
import { type Finding, failed, sentenceOf } from './finding.ts'

/**
 * Each is matched against the error's code and message, in this order. Poolers and hosts' proxies have one
 * code for everything, so their words count too.
 */
const CAUSES: [pattern: RegExp, cause: string, remedy: string][] = [
  [
    /^(28000|08P01|XX000) .*(no encryption|SSL off|(SSL|TLS).* required|connection is insecure)/i,
    'refuses this connection, which has no TLS',
    "Add ?sslmode=verify-full to DATABASE_URL. If it is still refused, allow this machine in pg_hba.conf or the host's access list.",
  ],
  [
    /^28000 .*pg_hba/,
    'does not allow this user from this machine',
    "Allow it in pg_hba.conf or the host's access list.",
  ],
  [
    /^28P01|^08P01 .*(authentication failed|no such user)/,
    'refused the user or the password',
    'Correct them in DATABASE_URL. Percent-encode characters such as @ # / ? % in the password.',
  ],
  [
    /^28000/,
    'refused the user',
    'Name a role that exists and has LOGIN in DATABASE_URL, with the certificate if the server asks for one.',
  ],
  [
    /^3D000|^08P01 no such database/,
    'does not exist',
    'Correct its name in DATABASE_URL, or make it with CREATE DATABASE, owned by this user. Apikee makes only the tables.',
  ],
  [
    /^42501/,
    'refused this user a right that Apikee needs',
    "Connect as the owner of the database and of Apikee's tables, or grant this user that right.",
  ],
  [
    /^42704 .*configuration parameter|^22023 .*parameter|^08P01 .*startup parameter/,
    'does not take a parameter that DATABASE_URL has',
    'Remove or correct it. Behind a pooler, make settings with ALTER ROLE instead.',
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    'has a certificate for another name',
    'Use the name that is on the certificate in DATABASE_URL.',
  ],
  [
    /^\w*(CERT|UNABLE_TO_VERIFY)/,
    'has a certificate that cannot be verified',
    "Add sslrootcert=FILE to DATABASE_URL, with the host's certificate authority. Renew a certificate that has expired.",
  ],
  [
    /^SSL_NOT_SUPPORTED|before secure TLS connection|^ERR_SSL|^EPROTO/,
    'did not agree to TLS',
    'Turn TLS on in the server. On a network that you trust, you can use sslmode=disable in DATABASE_URL instead.',
  ],
  [
    /^(ENOTFOUND|EAI_AGAIN)/,
    'has a host name that cannot be found',
    'Correct it in DATABASE_URL, or check DNS.',
  ],
  [
    /^(ECONNREFUSED|ENOENT)/,
    'is not listening',
    'Start PostgreSQL, or correct the host and port in DATABASE_URL. In a container, localhost is the container itself.',
  ],
  [
    /^(CONNECT_TIMEOUT|ETIMEDOUT|E\w+UNREACH)/,
    'does not answer',
    "Check the host and port in DATABASE_URL, the firewall and the host's access list. For a database that sleeps, raise connect_timeout.",
  ],
  [/^57P0[1-3]/, 'is starting or stopping', 'Try again shortly.'],
  [
    /^NO_PRIMARY/,
    'has no server that takes writes',
    'Start the primary or promote a standby, and name it in DATABASE_URL.',
  ],
]

/** Why the database could not be used, and what to do. Undefined for a failure that is not the host's. */
export function diagnose(error: unknown, databaseUrl: string): Finding | undefined {
  const { code, message } = describeFailure(error)
  const trouble = troubleOf(error)
  const [, cause, remedy] = trouble
    ? [undefined, `is unavailable: ${TROUBLES[trouble].cause}`, TROUBLES[trouble].remedy]
    : (CAUSES.find(([pattern]) => pattern.test(`${code} ${message}`)) ?? [])
  if (!remedy) return undefined
  const { label } = parseDatabaseUrl(databaseUrl)
  return failed('connection', `The database ${label} ${cause} (${message || code}).`, remedy)
}

/** The diagnosis if there is one, and else the failure's own words. */
export function explainFailure(error: unknown, databaseUrl: string): string {
  const finding = diagnose(error, databaseUrl)
  const { code, message } = describeFailure(error)
  return finding ? sentenceOf(finding) : message || String(code)
}
