import { randomBytes } from 'node:crypto'
import type { Platform } from '../../kernel/platform/platform.ts'
import type { CodeKind } from '../accounts/schema.ts'

export const FLOW_MS = 900_000

/** What the user set out to do, and what they had proved by then. */
export type Purpose =
  | { kind: 'signIn'; next: string }
  | { kind: 'signUp'; teamName: string }
  | { kind: 'setUp'; token: string; teamName: string }
  | { kind: 'invitation'; token: string }
  | { kind: 'link'; token: string; secondFactor?: CodeKind }
  | { kind: 'connect'; sessionId: string }

/** One visit to the provider. It travels sealed in the browser's cookie, so any node can finish it. */
export interface Flow {
  purpose: Purpose
  state: string
  nonce: string
  verifier: string
  expiresAt: number
}

export function newFlow({ clock }: Platform, purpose: Purpose): Flow {
  const random = () => randomBytes(32).toString('base64url')
  return { purpose, state: random(), nonce: random(), verifier: random(), expiresAt: clock.now() + FLOW_MS }
}

export function sealFlow(platform: Platform, flow: Flow): string {
  return platform.vault.encrypt(JSON.stringify(flow), ownerOf(platform))
}

export function openFlow(platform: Platform, sealed: string | undefined): Flow | undefined {
  try {
    return JSON.parse(platform.vault.decrypt(sealed ?? '', ownerOf(platform)))
  } catch {
    return undefined
  }
}

/** While nodes change over to another provider, none hands one provider's code to the other. */
const ownerOf = ({ settings }: Platform): string => `sign-in at ${settings.sso?.issuer}`
