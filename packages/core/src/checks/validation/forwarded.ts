/** A request's headers as another server forwards them: names in any letter case, values perhaps in lists. */
type ForwardedHeaders = Record<string, unknown>

export function header(headers: ForwardedHeaders, name: string): string | undefined {
  const values = Object.entries(headers)
    .filter(([field]) => field.toLowerCase() === name)
    .flatMap(([, value]) => value)
    .filter((value) => typeof value === 'string')
  return values.join(', ').trim() || undefined
}

export function forwardedKey(headers: ForwardedHeaders): string | undefined {
  return header(headers, 'x-api-key') ?? header(headers, 'authorization')?.match(/^bearer\s+(\S+)$/i)?.[1]
}

/** The last entry is the one that the forwarding server wrote; the caller may have written the others. */
export function forwardedAddress(headers: ForwardedHeaders): string | undefined {
  return header(headers, 'x-forwarded-for')?.split(',').at(-1)
}
