import { Apikee, type ApikeeOptions } from '../index.ts'
import { expectNoOthers } from '../option-names.ts'
import { CLIENT_OPTIONS } from '../options.ts'
import { readVariable } from '../runtime.ts'
import { isSame } from '../twins.ts'

const SETTINGS = [
  'APIKEE_SECRET',
  'APIKEE_SERVER_KEY',
  'APIKEE_PROJECT_ENV',
  'APIKEE_SERVER_URL',
  'APIKEE_FAIL_OPEN_FOR',
  'APIKEE_LEASES',
  'APIKEE_STATE_DIR',
  'APIKEE_FORMER_SERVER_KEY',
]

let shared: { configuration: unknown[]; client: WeakRef<Apikee> }[] = []

/**
 * Guards with equal options share one client. That is how a guard on a route recognises the verdict of the
 * guard on the app, and only that one; they also share a connection and what it has learnt.
 */
export function clientFor(given: Apikee | undefined, options: ApikeeOptions): Apikee {
  expectNoOthers('A guard', options, CLIENT_OPTIONS)
  const entries = Object.entries(options).filter(([, value]) => value !== undefined)
  if (given) {
    if (entries.length === 0) return given
    const names = entries.map(([name]) => name).join(', ')
    throw new TypeError(
      `A guard that is given a client has no use for: ${names}. Client options go to new Apikee().`,
    )
  }

  const configuration = [
    ...SETTINGS.map(readVariable),
    ...entries.sort(([a], [b]) => a.localeCompare(b)).flatMap(([name, value]) => [name, ...spread(value)]),
  ]
  shared = shared.filter(({ client }) => client.deref())
  const found = shared.find((other) => isSame(other.configuration, configuration))?.client.deref()
  if (found) return found
  const client = createClient(options)
  shared.push({ configuration, client: new WeakRef(client) })
  return client
}

/** `next build` loads every route, often without secrets. It serves no request, so the error can wait for one. */
function createClient(options: ApikeeOptions): Apikee {
  try {
    return new Apikee(options)
  } catch (error) {
    if (readVariable('NEXT_PHASE') !== 'phase-production-build') throw error
    const unusable: Partial<Apikee> = {
      headerName: options.headerName,
      now: Date.now,
      validate: () => Promise.reject(error),
    }
    return unusable as Apikee
  }
}

function spread(value: unknown): unknown[] {
  return Array.isArray(value) ? [value.length, ...value] : [value]
}
