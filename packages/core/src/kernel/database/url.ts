import postgres from 'postgres'
import { PlatformError } from '../errors.ts'
import { readParameters } from './url-parameters.ts'

export interface DatabaseHost {
  /** A name, an address without brackets, or the folder of a Unix socket. */
  host: string
  port: number
}

export interface DatabaseUrl {
  /** Any of them may be the primary. */
  hosts: DatabaseHost[]
  /** Safe to print: the user, the hosts and the database. */
  label: string
  /** It says `pgbouncer=true`. */
  isPooled: boolean
  /** Seconds. */
  connectTimeout: number
  /** A sentence for each parameter that has no effect here, though its writer may expect one. */
  warnings: string[]
  /** Holds the password, and only parameters that the driver or the server takes. */
  forDriver: string
}

const SHAPE = /^postgres(?:ql)?:\/\/(?:[^/?#]*@)?([^/?#@]*)(?:\/[^?#@]*)?(?:\?([^#]*))?$/
const HOST = /^(?:\[[\da-f:.]+(?:%25[\w.-]+)?\]|[^\s:[\]]*)(?::\d*)?$/i
const PARAMETER_NAME = /^[\w.-]+$/
const CONNECT_TIMEOUT_SECONDS = 5

/** Reads `DATABASE_URL` in libpq's form. Its errors never quote a password, even one that breaks the URL. */
export function parseDatabaseUrl(text: string): DatabaseUrl {
  const [, authority, query = ''] = SHAPE.exec(text) ?? []
  const given = new URLSearchParams(query)
  if (!authority?.split(',').every((host) => HOST.test(host))) throw malformed()
  if (![...given.keys()].every((name) => PARAMETER_NAME.test(name))) throw malformed()

  const { kept, warnings } = readParameters(given)
  const forDriver = `${text.split('?', 1)[0]}?${kept}`
  const { host, port, user, database } = readAsDriver(forDriver)
  const hosts = host.map((each, index) => ({ host: each, port: port[index] as number }))
  if (!hosts.every((each) => Number.isInteger(each.port) && each.port > 0 && each.port < 65_536)) {
    throw malformed()
  }
  if (hosts.length > 1 && hosts.some((each) => each.host.includes('/'))) {
    throw new PlatformError(
      'MISCONFIGURED',
      'DATABASE_URL names a Unix socket among several hosts. Name each of them by its TCP address.',
    )
  }
  return {
    hosts,
    label: `postgres://${user}@${hosts.map(nameOfHost).join(',')}/${database}`,
    isPooled: given.get('pgbouncer') === 'true',
    connectTimeout: Number(given.get('connect_timeout')) || CONNECT_TIMEOUT_SECONDS,
    warnings,
    forDriver,
  }
}

export function nameOfHost({ host, port }: DatabaseHost): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`
}

/** The driver fills in `PGHOST`, `PGPORT` and the like, and reads the certificates. It does not connect yet. */
function readAsDriver(url: string): postgres.Sql['options'] {
  try {
    return postgres(url).options
  } catch (error) {
    const { path, code, message } = error as NodeJS.ErrnoException
    throw new PlatformError(
      'MISCONFIGURED',
      code
        ? `DATABASE_URL names a certificate or key file that cannot be read (${code}${path ? `: ${path}` : ''}). ` +
            'Give the full path of a file that this user may read.'
        : `DATABASE_URL cannot be used: ${message}. Correct or remove that parameter.`,
    )
  }
}

function malformed(): PlatformError {
  return new PlatformError(
    'MISCONFIGURED',
    'DATABASE_URL must look like postgres://USER@HOST:5432/DATABASE, with any password after USER and a ' +
      'colon. Percent-encode characters such as # / ? in the password. Put commas between several hosts, ' +
      'and brackets around an IPv6 address.',
  )
}
