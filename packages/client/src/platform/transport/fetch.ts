import { HEADERS, startDeadline, type Transport } from './transport.ts'

export function fetchTransport(baseUrl: string): Transport {
  return {
    async post(path, body, timeoutMs) {
      const controller = new AbortController()
      const cancel = startDeadline(timeoutMs, (error) => controller.abort(error))
      try {
        const response = await fetch(baseUrl + path, {
          method: 'POST',
          headers: HEADERS,
          body,
          redirect: 'manual',
          signal: controller.signal,
        })
        const date = response.headers.get('date') ?? undefined
        return { status: response.status, text: await response.text(), date }
      } finally {
        cancel()
      }
    },
    release() {},
  }
}
