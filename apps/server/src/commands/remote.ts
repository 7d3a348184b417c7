import type { OutputOf } from '@apikee/core'
import type { ErrorBody } from '@apikee/protocol/messages'
import { holdsOwnSecret } from '@apikee/protocol/pasted'
import { readServerKey } from '@apikee/protocol/server-key'
import type { Command } from 'commander'
import { readSecretFile, readSecretSetting } from '../config/secret.ts'
import { codeOf, EXIT, Failure, messageOf } from '../failure.ts'
import { rootCause } from '../logger.ts'
import { visible } from './terminal.ts'

export type Query = Record<string, string | number | boolean | string[] | undefined>

interface Flags {
  serverKeyFile?: string
  serverUrl?: string
  projectEnv?: string
}

const TIMEOUT_MS = 60_000

export function withRemoteOptions(command: Command): Command {
  return command
    .option('--project-env <name>', 'the environment, such as shop-production (APIKEE_PROJECT_ENV)')
    .option('--server-key-file <path>', 'a file that holds the server key (APIKEE_SERVER_KEY)')
    .option('--server-url <url>', "the platform's URL, if not the one in the server key (APIKEE_SERVER_URL)")
}

/** A running platform, over REST. */
export class Remote {
  readonly projectEnv: string | undefined
  /** The platform's clock at its last answer, to the second. */
  time: number = Date.now()
  readonly #url: string
  readonly #serverKey: string

  constructor(command: Command) {
    const { env } = process
    const flags = command.opts<Flags>()
    const serverKey = flags.serverKeyFile
      ? readSecretFile(flags.serverKeyFile, '--server-key-file')
      : readSecretSetting(env, 'APIKEE_SERVER_KEY')
    if (!serverKey) {
      throw new Failure(
        'Set APIKEE_SERVER_KEY, or add --server-key-file. `apikee credential create` makes a server key.',
        EXIT.usage,
      )
    }
    const claims = readServerKey(serverKey)
    if (!claims) throw new Failure('That is no server key. Copy the whole "sk_live_…" key.', EXIT.usage)
    this.#serverKey = serverKey
    this.#url = baseUrl(flags.serverUrl ?? (env.APIKEE_SERVER_URL?.trim() || claims.url))
    this.projectEnv = flags.projectEnv ?? (env.APIKEE_PROJECT_ENV?.trim() || claims.projectEnv)
  }

  async call<Answer>(
    method: 'GET' | 'POST' | 'PUT',
    path: string,
    query: Query = {},
    body?: object,
  ): Promise<Answer> {
    const response = await this.send(path, query, {
      method,
      signal: AbortSignal.timeout(TIMEOUT_MS),
      ...(body && { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } }),
    })
    return response.json().catch((error) => {
      throw error instanceof SyntaxError ? this.#notApikee(response) : this.unreachable(error)
    })
  }

  /** Answers only a success. A redirect is not followed, since the server key would go along. */
  async send(path: string, query: Query, init: RequestInit = {}): Promise<Response> {
    const search = new URLSearchParams()
    for (const [name, values] of Object.entries({ project_env: this.projectEnv, ...query })) {
      for (const value of [values ?? []].flat()) search.append(name, String(value))
    }
    if (holdsOwnSecret(search.toString())) {
      throw new Failure('A key must not travel in a URL. Search for its last 4 characters.', EXIT.usage)
    }
    const response = await fetch(`${this.#url}/api/v1${path}?${search}`, {
      ...init,
      headers: { ...init.headers, 'x-api-key': this.#serverKey },
      redirect: 'manual',
    }).catch((error) => {
      throw this.unreachable(error)
    })
    this.time = Date.parse(response.headers.get('date') ?? '') || Date.now()
    if (response.ok) return response
    const body = await response.json().catch(() => undefined)
    if (typeof body?.error !== 'string') throw this.#notApikee(response)
    if (!body.error.startsWith('project_env: is required')) throw refusal(body)
    // A key without the read scope cannot list them.
    throw environmentNeeded(await this.environments().catch(() => undefined))
  }

  async environments(): Promise<string[]> {
    const { data } = await this.call<OutputOf<'environment.list'>>('GET', '/environment')
    return data.map((each) => each.project_env)
  }

  /** Pages of a list, newest first, until `limit` items are read. 0 is no limit. */
  async list<Item extends { id: string }>(
    path: string,
    query: Query,
    limit: number,
    field: 'data' | 'ledger' = 'data',
  ): Promise<{ data: Item[]; total: number }> {
    // By id, since an item that is added meanwhile pushes another onto the next page again.
    const items = new Map<string, Item>()
    for (let page = 1; ; page++) {
      const { [field]: data, pagination } = await this.call<
        Record<typeof field, Item[]> & { pagination: { total: number; pages: number } }
      >('GET', path, { ...query, page, limit: Math.min(limit || 100, 100) })
      for (const item of data) items.set(item.id, item)
      if (page >= pagination.pages || (limit > 0 && items.size >= limit)) {
        return { data: [...items.values()].slice(0, limit || undefined), total: pagination.total }
      }
    }
  }

  unreachable(error: unknown): Failure {
    const cause = rootCause(error)
    const reason = cause instanceof DOMException ? cause.name : (codeOf(cause) ?? messageOf(cause))
    return new Failure(
      `The connection to ${this.#url} failed (${reason}). Is the platform running there?`,
      EXIT.unreachable,
    )
  }

  #notApikee({ status }: Response): Failure {
    const advice =
      status === 413 ? 'Raise the size limit of the proxy in front of it.' : 'Check --server-url.'
    return new Failure(
      `${this.#url} answered HTTP ${status}, but not as Apikee does. ${advice}`,
      status >= 500 ? EXIT.unreachable : EXIT.failed,
    )
  }
}

export function environmentNeeded(names?: string[]): Failure {
  const choice = names ? ` The team has: ${names.join(', ') || 'none'}.` : ''
  return new Failure(`Add --project-env, or set APIKEE_PROJECT_ENV.${choice}`, EXIT.usage)
}

export function refusal({ status, error }: ErrorBody): Failure {
  const isPassing = status >= 500 || status === 429
  return new Failure(visible(error), isPassing ? EXIT.unreachable : status === 400 ? EXIT.usage : EXIT.failed)
}

function baseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) {
    return url.origin + url.pathname.replace(/(\/api\/v1)?\/*$/, '')
  }
  throw new Failure(
    'The server URL must be an http or https URL without a user name or password.',
    EXIT.usage,
  )
}
