import { type ApikeeClaims, dateFault, toClaims } from '../claims.ts'
import { ApikeeError } from '../errors.ts'
import { checkSecrets } from '../settings.ts'
import { MESSAGES } from '../verdict.ts'
import { type CreateOptions, draftKey, signDraft } from './draft.ts'
import { Keyring } from './keyring.ts'

export interface KeyOptions
  extends Pick<CreateOptions, 'scopes' | 'expiresIn' | 'notBefore' | 'environment' | 'meta'> {
  tenant: string
}

/** Makes and verifies keys synchronously. It reads no environment variable and asks no platform. */
export class ApikeeKeyEngine {
  readonly #keyring: Keyring
  readonly #signingSecret: string

  /** The first secret signs and all of them verify. */
  constructor(secrets: readonly string[]) {
    const checked = checkSecrets(secrets)
    if (checked[0] === undefined) throw new ApikeeError('CONFIG', 'Pass at least one signing secret.')
    this.#signingSecret = checked[0]
    this.#keyring = new Keyring(checked)
  }

  create(options: KeyOptions): string {
    return signDraft(draftKey(options.tenant, options, '90d'), this.#signingSecret)
  }

  verify(key: string): ApikeeClaims {
    const result = this.#keyring.check(key)
    if (!result.ok) throw new ApikeeError(result.code, MESSAGES[result.code])
    const fault = dateFault(result.payload, Date.now())
    if (fault) throw new ApikeeError(fault, MESSAGES[fault])
    return toClaims(result.payload, key)
  }
}
