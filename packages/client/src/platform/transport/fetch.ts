import { ENCRYPTED_HEADER } from '@apikee/protocol/envelope'
import { type Transport, timeoutError } from './transport.ts'

export function fetchTransport(baseUrl: string): Transport {
  return {
    async post(path, body, timeoutMs) {
      const controller = new AbortController()
      const timer = setTimeout(() => controller.abort(timeoutError(timeoutMs)), timeoutMs)
      try {
        const response = await fetch(baseUrl + path, {
          method: 'POST',
          headers: { 'content-type': 'application/json', [ENCRYPTED_HEADER]: '1' },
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
