/** Where the user was going. Starting it with the origin keeps a `//host` from leading off the site. */
export function nextUrl(next: string | undefined): string {
  return next?.startsWith('/') ? location.origin + next : '/'
}
