import { fileTooLarge } from '@apikee/core'
import { LIMITS } from '@apikee/protocol/limits'
import type { HonoRequest } from 'hono'

/** The request's body as an operation's `file`. One that says it is too large is refused unread. */
export function uploadedFile(request: HonoRequest): object {
  if (Number(request.header('content-length')) > LIMITS.importBytes) throw fileTooLarge()
  const { body } = request.raw
  return { content: body ? readToEnd(body) : '', encoding: request.query('encoding') }
}

/** When the reader gives up, the rest is discarded: a sender that is cut off mid-upload never sees the reason. */
async function* readToEnd(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = body.getReader()
  let bytes = 0
  async function next(): Promise<Uint8Array | undefined> {
    const { value } = await reader.read()
    bytes += value?.length ?? 0
    return value
  }
  try {
    for (let chunk = await next(); chunk; chunk = await next()) yield chunk
  } finally {
    for (let more = true; more && bytes <= LIMITS.importBytes; ) more = (await next()) !== undefined
  }
}
