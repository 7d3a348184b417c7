import type { ErrorData } from '@apikee/api/signatures'
import { AdminError } from './error.ts'

export interface Connection {
  url: string
  serverKey: string
  timeoutMs: number
}

export interface CallOptions {
  signal?: AbortSignal
}

interface Answer {
  result?: { data: unknown }
  error?: { message: string; data?: ErrorData }
}

/** One tRPC call. Queries are posted too, which keeps their input out of proxies' logs. Nothing is retried. */
export async function call(
  connection: Connection,
  name: string,
  input: unknown,
  { signal }: CallOptions = {},
): Promise<unknown> {
  const { url, serverKey, timeoutMs } = connection
  const body = JSON.stringify(input ?? {})
  const timeout = AbortSignal.timeout(timeoutMs)
  let status: number
  let text: string
  try {
    const response = await fetch(`${url}/trpc/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'x-api-key': serverKey },
      body,
      // `fetch` would take the key along to wherever a redirect points.
      redirect: 'manual',
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    })
    status = response.status
    text = await response.text()
  } catch (cause) {
    signal?.throwIfAborted()
    const fault = timeout.aborted ? `did not answer within ${timeoutMs} ms` : 'cannot be reached'
    throw unavailable(`The platform at ${url} ${fault}.`, { cause })
  }
  const { result, error } = parseAnswer(text)
  if (result) return result.data
  if (error?.data) throw new AdminError(error.message, error.data)
  throw unavailable(
    `${url} answered ${status}, but not as the platform does. Check \`serverUrl\` and any proxy.`,
  )
}

function parseAnswer(text: string): Answer {
  try {
    return Object(JSON.parse(text))
  } catch {
    return {}
  }
}

function unavailable(message: string, options?: { cause: unknown }): AdminError {
  return new AdminError(message, { code: 'UNAVAILABLE', httpStatus: 503 }, options)
}
