import type { Signatures } from '@apikee/api/signatures'
import { readServerKey } from '@apikee/protocol/server-key'
import { ApikeeError } from '../errors.ts'
import { readVariable } from '../runtime.ts'
import { baseUrl } from '../settings.ts'
import { type CallOptions, type Connection, call } from './call.ts'

export type { CallOptions } from './call.ts'
export { AdminError, type AdminErrorCode } from './error.ts'

type Procedure<Signature> = Signature extends { kind: infer Kind; input: infer Input; output: infer Output }
  ? Kind extends 'query'
    ? { query(input: Input, options?: CallOptions): Promise<Output> }
    : { mutate(input: Input, options?: CallOptions): Promise<Output> }
  : never

type Each<Side extends string> = {
  [Noun in keyof Signatures]: {
    [Verb in keyof Signatures[Noun]]: Signatures[Noun][Verb] extends Record<Side, infer Type> ? Type : never
  }
}

/** Called as a tRPC client is: `admin.client.list.query(…)`, `admin.client.create.mutate(…)`. */
export type AdminClient = {
  [Noun in keyof Signatures]: { [Verb in keyof Signatures[Noun]]: Procedure<Signatures[Noun][Verb]> }
}
/** Such as `AdminInputs['client']['create']`. */
export type AdminInputs = Each<'input'>
export type AdminOutputs = Each<'output'>

export interface AdminClientOptions {
  /** Falls back on `APIKEE_SERVER_KEY`. */
  serverKey?: string
  /** Overrides the address in the server key. Falls back on `APIKEE_SERVER_URL`. */
  serverUrl?: string
  /** Milliseconds that a call may take; 60,000 when left out. */
  serverTimeout?: number
}

export function createAdminClient(options: AdminClientOptions = {}): AdminClient {
  const connection = connectionOf(options)
  return lookUp((noun) =>
    lookUp((verb) => {
      const send = (input: unknown, more?: CallOptions) => call(connection, `${noun}.${verb}`, input, more)
      return { query: send, mutate: send }
    }),
  ) as AdminClient
}

/** Without `then`, so that an async function can return the client. */
function lookUp(find: (name: string) => object): object {
  return new Proxy(
    {},
    {
      get: (_, name) =>
        typeof name === 'symbol' || name === 'then' || name === 'toJSON' ? undefined : find(name),
    },
  )
}

function connectionOf({
  serverKey: given,
  serverUrl,
  serverTimeout = 60_000,
}: AdminClientOptions): Connection {
  const serverKey = given?.trim() || readVariable('APIKEE_SERVER_KEY') || ''
  const claims = readServerKey(serverKey)
  if (!claims) {
    throw new ApikeeError(
      'CONFIG',
      '`serverKey` (APIKEE_SERVER_KEY) is unset or not a server key. Copy the whole "sk_live_…" key from the platform.',
    )
  }
  if (!(Number.isInteger(serverTimeout) && serverTimeout > 0 && serverTimeout < 2 ** 31)) {
    throw new ApikeeError('CONFIG', '`serverTimeout` must be a positive whole number of milliseconds.')
  }
  const url = baseUrl(serverUrl || readVariable('APIKEE_SERVER_URL') || claims.url)
  return { url, serverKey, timeoutMs: serverTimeout }
}
