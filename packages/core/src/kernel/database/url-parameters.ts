import { PlatformError } from '../errors.ts'

/** Hints for other clients that restrict nothing. With a list, only those values are harmless. */
const UNNEEDED: Record<string, true | string[]> = {
  connect_timeout: true,
  fallback_application_name: true,
  gssencmode: ['disable', 'prefer'],
  keepalives: true,
  keepalives_count: true,
  keepalives_idle: true,
  keepalives_interval: true,
  load_balance_hosts: true,
  pgbouncer: ['true', 'false'],
  pool_mode: true,
  schema: ['public'],
  ssl_min_protocol_version: ['TLSv1', 'TLSv1.1', 'TLSv1.2'],
  sslaccept: ['strict', 'accept_invalid_certs'],
  sslcompression: true,
  sslsni: ['1'],
  statement_cache_size: true,
  supa: true,
  target_session_attrs: ['any', 'primary', 'read-write'],
  tcp_user_timeout: true,
  uselibpqcompat: true,
  workaround: true,
}

const OWN_TIMEOUTS = 'Apikee has time limits of its own.'
const OWN_POOL = 'A node opens up to 2.5 times APIKEE_DATABASE_POOL_SIZE connections.'
const IGNORED: Record<string, string> = {
  connection_limit: OWN_POOL,
  max_connection_lifetime: OWN_TIMEOUTS,
  max_idle_connection_lifetime: OWN_TIMEOUTS,
  pool_max_conns: OWN_POOL,
  pool_timeout: OWN_TIMEOUTS,
  socket_timeout: OWN_TIMEOUTS,
}

const NO_KERBEROS = 'Kerberos is not supported. Use a password or a certificate, with sslmode=verify-full.'
const NO_CRL = 'Lists of revoked certificates are not supported. Remove it, or connect through a TLS proxy.'
const PEM_FILES = 'Give an unencrypted PEM key as sslkey, and its certificate as sslcert.'
const REMEDIES: Record<string, string> = {
  gssencmode: NO_KERBEROS,
  gsslib: NO_KERBEROS,
  hostaddr: 'Put the address in place of the host.',
  krbsrvname: NO_KERBEROS,
  passfile: 'Set PGPASSFILE instead.',
  pgbouncer: 'It takes true or false.',
  replication: 'Apikee needs an ordinary connection. Remove it.',
  requirepeer: "The server's user cannot be checked. Protect the socket's folder instead, and remove it.",
  requiressl: 'Use sslmode=require instead.',
  schema:
    "Apikee makes its tables in the first schema of the role's search_path. Remove it, and set that with ALTER ROLE.",
  service: 'Service files are not read. Put the host, the user and the database in the URL.',
  ssl_min_protocol_version: 'Remove it, and set NODE_OPTIONS=--tls-min-v1.3 instead.',
  sslaccept: 'Use sslmode=verify-full or sslmode=require instead.',
  sslcrl: NO_CRL,
  sslcrldir: NO_CRL,
  sslidentity: PEM_FILES,
  sslpassword: PEM_FILES,
  target_session_attrs: 'Apikee uses only the primary, and finds it by itself. Remove it.',
}

const TLS_PARAMETERS = ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'sslnegotiation']
const TLS_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full']
/** As other clients spell them. */
const TLS_ALIASES: Record<string, string> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  'no-verify': 'require',
}

/**
 * Sorts the parameters of URLs as hosts hand them out. What is kept goes to the driver, which passes those
 * that it does not know to the server as settings, such as `options`; the server refuses unknown ones.
 */
export function readParameters(given: URLSearchParams): { kept: URLSearchParams; warnings: string[] } {
  const kept = new URLSearchParams()
  const warnings: string[] = []
  for (const [name, value] of given) {
    const harmless = Object.hasOwn(UNNEEDED, name) ? UNNEEDED[name] : undefined
    if (harmless === true || harmless?.includes(value)) continue
    if (Object.hasOwn(REMEDIES, name)) throw refused(name, REMEDIES[name] as string)
    // The server would refuse a misspelt one too, but only after the password had travelled unprotected.
    if (/^(ssl|tls)/i.test(name) && !TLS_PARAMETERS.includes(name)) {
      throw refused(name, `For TLS, use ${TLS_PARAMETERS.slice(1).join(', ')}.`)
    }
    if (Object.hasOwn(IGNORED, name)) warnings.push(`${name} in DATABASE_URL has no effect. ${IGNORED[name]}`)
    else kept.set(name, value)
  }
  if (!/^\d{1,4}$/.test(given.get('connect_timeout') ?? '0')) {
    throw refused('connect_timeout', 'It takes a number of seconds.')
  }
  settleTls(kept, given.get('sslaccept') === 'strict')
  return { kept, warnings }
}

/** Leaves one `sslmode`, which is never weaker than any part of the URL asked for. */
function settleTls(kept: URLSearchParams, mustVerify: boolean): void {
  if (kept.has('sslcert') !== kept.has('sslkey')) {
    throw refused(
      kept.has('sslcert') ? 'sslcert' : 'sslkey',
      "A client's certificate needs both sslcert and sslkey. Give the server's authority as sslrootcert.",
    )
  }
  const written = kept.get('sslmode') || kept.get('ssl')
  let mode = written && (TLS_ALIASES[written] ?? written)
  if (mode && !TLS_MODES.includes(mode)) throw refused('sslmode', `It takes ${TLS_MODES.join(', ')}.`)
  // With a client's certificate and no authority, the driver would verify nothing.
  if (mustVerify || (mode === 'verify-ca' && !kept.get('sslrootcert'))) mode = 'verify-full'
  kept.delete('ssl')
  if (mode) kept.set('sslmode', mode)
}

function refused(name: string, remedy: string): PlatformError {
  return new PlatformError('MISCONFIGURED', `DATABASE_URL cannot have ${name} as it is. ${remedy}`)
}
