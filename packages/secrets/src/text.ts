import { SecretProviderError } from './errors.ts'

/** Decodes UTF-8 or UTF-16 and drops the byte-order mark. It never guesses a code page: a wrong guess is another secret. */
export function decodeText(bytes: Uint8Array, origin: string): string {
  const text = decodeStrictly(bytes)
  if (text === undefined || text.includes('\0')) {
    throw new SecretProviderError(
      `${origin} is not UTF-8 or UTF-16 text. Save it as UTF-8, or as base64 if it is binary`,
    )
  }
  return text.replace(/^\uFEFF+/, '')
}

function decodeStrictly(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // Unmarked UTF-16 shows in the zero half of most characters; one stray zero byte does not make it so.
  const mostlyZero = (half: number): boolean =>
    bytes.filter((byte, index) => index % 2 === half && byte === 0).length > bytes.length / 4
  if (mostlyZero(1)) return 'utf-16le'
  return mostlyZero(0) ? 'utf-16be' : 'utf-8'
}

export function normaliseNewlines(text: string): string {
  return text.replace(/\r+\n|\r/g, '\n')
}
