import { HEADERS, type Transport, timeoutError } from './transport.ts'

export function fetchTransport(baseUrl: string): Transport {
  return {
    async post(path, body, timeoutMs) {
      const controller = new AbortController()
      const timer = setTimeout(() => controller.abort(timeoutError(timeoutMs)), timeoutMs)
      try {
        const response = await fetch(baseUrl + path, {
          method: 'POST',
          headers: HEADERS,
          body,
          redirect: 'manual',
          signal: controller.signal,
        })
        return { status: response.status, text: await response.text() }
      } finally {
        clearTimeout(timer)
      }
    },
    release() {},
  }
}
