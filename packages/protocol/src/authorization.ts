const CREDENTIALS = /^(\S+)\s+(\S.*)$/

/** The scheme, in lower case, and what follows it. `header` must be trimmed. */
export function splitAuthorization(header: string | undefined): { scheme: string; token?: string } {
  const [, scheme = '', token] = (header && CREDENTIALS.exec(header)) || []
  return { scheme: scheme.toLowerCase(), token }
}
