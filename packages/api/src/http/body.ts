import { PlatformError } from '@apikee/core'
import { LIMITS } from '@apikee/protocol/limits'

const tooLarge = () =>
  new PlatformError('TOO_LARGE', 'The request body is over the limit of 1 MiB. Send fewer or smaller items.')

const LARGE_BODY = 48 * 1024
let lastTurn: Promise<void> = Promise.resolve()

/**
 * Large bodies are worked on one in each turn of the event loop. A small request needs several turns, so behind
 * all of a flood's in each it would time out, and its app would take that for an outage.
 */
function ownTurn(): Promise<void> {
  lastTurn = lastTurn.then(() => new Promise((resolve) => setImmediate(resolve)))
  return lastTurn
}

/** The body as text, without a byte-order mark. Reading stops at the limit. */
export async function readText(request: Request): Promise<string> {
  const length = request.headers.get('content-length')
  if (Number(length) > LIMITS.bodyBytes) throw tooLarge()
  try {
    // With a declared length the HTTP parser enforces it, and the host reads the socket without a web stream.
    const text = await (length === null ? readChunks(request) : request.text())
    if (text.length > LARGE_BODY) await ownTurn()
    return text
  } catch (error) {
    if (error instanceof PlatformError) throw error
    throw new PlatformError('INVALID_INPUT', 'The request body did not arrive in full.')
  }
}

async function readChunks({ body }: Request): Promise<string> {
  if (!body) return ''
  const reader = body.getReader()
  const chunks: Uint8Array[] = []
  let bytes = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    bytes += next.value.length
    if (bytes > LIMITS.bodyBytes) throw tooLarge()
    chunks.push(next.value)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}

/** The parser's own message quotes the text, which may hold a key, so only its position is passed on. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const position = / at position \d+/.exec((error as Error).message)?.[0] ?? ''
    throw new PlatformError('INVALID_INPUT', `The request body is not valid JSON${position}.`)
  }
}
