import type { Purpose } from './flow.ts'
import type { SsoReason } from './refusal.ts'

// The dashboard's pages to which the browser returns from the provider, as paths under the public URL.

/** The flow's cookie holds it, and browsers drop a cookie of over 4 KB. */
const MAX_NEXT_LENGTH = 2000
const BASE = 'http://dashboard'

/** A path on this site, in ASCII. Anything else becomes the home page. */
export function safePath(next: string | undefined): string {
  const url = next?.startsWith('/') && URL.canParse(next, BASE) ? new URL(next, BASE) : undefined
  const path = url?.origin === BASE ? url.pathname + url.search + url.hash : '/'
  return path.startsWith('//') || JSON.stringify(path).length > MAX_NEXT_LENGTH ? '/' : path
}

/** Where it began, so that the user can try again. */
export function refusalPage(purpose: Purpose | undefined, reason: SsoReason): string {
  const query = `?sso=${reason}`
  switch (purpose?.kind) {
    case undefined:
      return `/sign-in${query}`
    case 'signIn':
      return `/sign-in${query}&next=${encodeURIComponent(purpose.next)}`
    case 'signUp':
      return `/sign-up${query}`
    case 'setUp':
      return `/setup${query}#${purpose.token}`
    case 'invitation':
      return `/invite${query}#${purpose.token}`
    case 'link':
      return `/connect${query}#${purpose.token}`
    case 'connect':
      return `${reason === 'signed_out' ? '/sign-in' : '/settings/account'}${query}`
  }
}

export function codePage(challenge: string, next: string): string {
  return `/sign-in/code#${new URLSearchParams({ challenge, next })}`
}
