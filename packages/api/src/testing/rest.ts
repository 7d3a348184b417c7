import type { Check } from './conformance.ts'

export interface RestAnswer {
  status: number
  headers: Headers
  /** Parsed when it is JSON, else the text. */
  body: ReturnType<typeof JSON.parse>
}

/** `path` is under `/api/v1`. A string body is sent as it is. */
export type Rest = (
  method: string,
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
) => Promise<RestAnswer>

export function restClient(url: string, always: Record<string, string>, check: () => Promise<Check>): Rest {
  return async (method, path, body, headers) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { ...(body !== undefined && { 'content-type': 'application/json' }), ...always, ...headers },
      body: typeof body === 'string' || body === undefined ? body : JSON.stringify(body),
    })
    const text = await response.text()
    const isJson = text !== '' && response.headers.get('content-type')?.startsWith('application/json')
    const answer = {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    }
    const conforms = await check()
    conforms(method, path, answer)
    return answer
  }
}
