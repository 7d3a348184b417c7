/** Empty and dot segments, backslashes, semicolons, and escapes that hide a separator or a control character. */
const AMBIGUOUS_PATH = /\/\/|\/\.{1,2}(\/|$)|[\\;#]|%(2f|5c|3b|[01])/i

/** Letters, digits, `-`, `.` and `_` need no escape. Envoy would miss the route `/admin` in `/%61dmin`. */
const NEEDLESS_ESCAPE = /%(2[de]|3\d|[46][1-9a-f]|[57][\da]|5f)/i

/** To PHP, `X.Apikee.Tenant` is `X-Apikee-Tenant`. */
const IDENTITY_HEADER = /^x.apikee.(tenant|scopes|key.id|client.id|check)$/

/** Why the proxy and the app may read a request differently, so that the wrong rules or identity would apply. */
export function ambiguityOf(uri: string | undefined, headerNames: string[]): string | undefined {
  const path = uri?.split('?', 1)[0] ?? ''
  if (!path.startsWith('/') || AMBIGUOUS_PATH.test(path) || NEEDLESS_ESCAPE.test(path)) {
    return 'Send the path in its plain form: without "//", dot segments, "\\", ";" or needless escapes.'
  }
  if (headerNames.some((name) => IDENTITY_HEADER.test(name) && /[^a-z-]/.test(name))) {
    return 'A header of this request imitates one that the proxy sets. Leave it out.'
  }
  return undefined
}
