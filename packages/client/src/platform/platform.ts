import type { KeyPayload } from '@apikee/protocol/client-key'
import type { Alarm } from '../alarm.ts'
import { ApikeeError } from '../errors.ts'
import type { Draft } from '../keys/draft.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { PlatformSettings, Settings } from '../settings.ts'
import type { Outcome, ValidateOptions, Verdict } from '../verdict.ts'

export interface Platform {
  knowsSecrets: boolean
  ready(): Promise<ApikeeError | undefined>
  confirmSecrets(): Promise<ApikeeError | undefined>
  check(
    key: string,
    payload: KeyPayload | undefined,
    request: ValidateOptions,
    degraded: boolean,
  ): Promise<Verdict>
  noteRefusal(key: string, ip: string | undefined): void
  issue(draft: Draft): Promise<string>
  report(verdict: Verdict, outcome: Outcome): void
  refund(verdict: Verdict): Promise<void>
  flush(): Promise<void>
  close(): Promise<void>
}

export const Platform = class {
  constructor() {
    throw new ApikeeError('CONFIG', 'This build has no server mode.')
  }
} as unknown as new (
  settings: Settings,
  platform: PlatformSettings,
  keyring: Keyring,
  alarm: Alarm,
) => Platform
