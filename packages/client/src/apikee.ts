import type { KeyPayload } from '@apikee/protocol/client-key'
import { Alarm } from './alarm.ts'
import { type ApikeeClaims, dateFault, endOf, toClaims } from './claims.ts'
import { ApikeeError } from './errors.ts'
import {
  CREATE_OPTIONS,
  type CreateOptions,
  type Draft,
  draftKey,
  type ExpiresIn,
  expiryOf,
  signDraft,
} from './keys/draft.ts'
import { Keyring } from './keys/keyring.ts'
import { StoredSecrets } from './keys/stored-secrets.ts'
import { checkOptionNames } from './option-names.ts'
import type { ApikeeOptions } from './options.ts'
import { Platform } from './platform/platform.ts'
import type { PortalLink, PortalLinkOptions } from './portal.ts'
import { RevocationLookup } from './revocations/lookup.ts'
import { isWorkerd } from './runtime.ts'
import { resolveSettings } from './settings.ts'
import { registered } from './tracing/api.ts'
import { noteLikeness } from './twins.ts'
import { settleNothing } from './units.ts'
import { type Parts, validate, validateInSpan } from './validator.ts'
import { MESSAGES, type Outcome, type ValidateOptions, type Verdict } from './verdict.ts'

/** Issues and checks API keys. Make one for the process and share it. */
export class Apikee {
  /** In lower case. */
  readonly headerName: string
  readonly defaultExpiresIn: Exclude<ExpiresIn, Date>
  readonly #parts: Parts

  /** @throws ApikeeError when a secret is missing or an option is wrong. */
  constructor(options: ApikeeOptions = {}) {
    const {
      secretStore,
      secretName = 'APIKEE_SECRET',
      revocations,
      defaultExpiresIn = '90d',
      onError,
    } = options
    const settings = resolveSettings(options)
    const { timeoutMs } = settings
    // A bad default is better found at start-up than at the first `create`.
    expiryOf(defaultExpiresIn)
    this.headerName = settings.headerName
    this.defaultExpiresIn = defaultExpiresIn

    const keyring = new Keyring(settings.secrets)
    this.#parts = {
      settings,
      keyring,
      stored:
        secretStore && new StoredSecrets(secretStore, secretName, keyring, new Alarm(onError), timeoutMs),
      revocations: revocations && new RevocationLookup(revocations, new Alarm(onError), timeoutMs),
      platform: settings.platform && new Platform(settings, settings.platform, keyring, onError),
    }
    noteLikeness(this, settings, options)
    // A failure has gone to `onError` already.
    if (!isWorkerd) this.ready().catch(() => {})
  }

  get serverMode(): boolean {
    return this.#parts.platform !== undefined
  }

  /** The time that the SDK goes by, in Unix milliseconds. In server mode it is the platform's. */
  now(): number {
    return this.#parts.platform?.now() ?? Date.now()
  }

  /**
   * Resolves once the secrets of the store and of the platform are known, and rejects with the reason why
   * they are not. Await it to stop a start-up with wrong settings, or before `verify`; `validate` waits by itself.
   */
  async ready(): Promise<void> {
    const { stored, platform } = this.#parts
    const failures = await Promise.all([stored?.loaded ? undefined : stored?.load(), platform?.ready()])
    const failure = failures.find(Boolean)
    if (failure) throw failure
  }

  /** Issues a key. In server mode it is the key that the platform recorded. */
  async create(tenant: string, options: CreateOptions = {}): Promise<string> {
    const { settings, keyring, stored, platform } = this.#parts
    checkOptionNames(options, CREATE_OPTIONS, 'INVALID_ARGUMENT')
    const environment = options.environment ?? settings.environment
    const draftAt = (now: number): Draft =>
      draftKey(tenant, { ...options, environment }, this.defaultExpiresIn, now)
    const draft = draftAt(this.now())
    if (platform) {
      // A lifetime counts from the platform's time.
      await platform.learningTime
      return platform.issue(draftAt(this.now()))
    }
    const failure = await stored?.load()
    if (failure && !stored?.loaded) throw failure
    return signDraft(draft, keyring.signingSecret as string)
  }

  /** A link that signs the tenant in to the platform's portal. It works once, within 15 minutes. */
  async portalLink(tenant: string, options: PortalLinkOptions = {}): Promise<PortalLink> {
    const { platform } = this.#parts
    if (platform) return platform.portalLink(tenant, options)
    throw new ApikeeError(
      'CONFIG',
      'The portal is part of the platform. Set `serverKey` (APIKEE_SERVER_KEY) to use it.',
    )
  }

  /**
   * Checks a key's signature, dates and environment, and nothing else: it sees no revocation and no limit.
   * @throws ApikeeError with the reason in `code`.
   */
  verify(key: string | null | undefined): ApikeeClaims {
    const { settings, stored } = this.#parts
    void stored?.keepFresh()
    const payload = this.#signedPayload(key)
    const elsewhere = settings.environment !== undefined && payload.env !== settings.environment
    const fault = dateFault(payload, this.now()) ?? (elsewhere ? 'ENVIRONMENT_MISMATCH' : undefined)
    if (fault) throw new ApikeeError(fault, MESSAGES[fault])
    return toClaims(payload, key as string)
  }

  /** Another name for `verify`, for code written against the `apikee` package. */
  protect(key: string | null | undefined): ApikeeClaims {
    return this.verify(key)
  }

  /** Judges a request. A refusal is a verdict, not an error. In server mode an admitted request is charged. */
  validate(key: string | null | undefined, request: ValidateOptions = {}): Promise<Verdict> {
    return (registered() ? validateInSpan : validate)(this.#parts, key, request)
  }

  /** Adds the handler's answer to the usage log. `verdict` is the very object that `validate` gave. */
  report(verdict: Verdict, outcome: Outcome): void {
    this.#parts.platform?.report(verdict, outcome)
  }

  /**
   * Replaces an admitted request's estimated cost with the real one: once, and within a day. Resolves when the
   * platform has booked it or, if that is away, when it is kept for later. Only a bad argument is an error.
   */
  settle(verdict: Verdict, units: number): Promise<void> {
    if (verdict?.ok === false) return settleNothing(units)
    if (typeof verdict?.claims?.settle === 'function') return verdict.claims.settle(units)
    throw new ApikeeError('INVALID_ARGUMENT', '`settle` needs the verdict that `validate` gave.')
  }

  /**
   * Takes back the charge for an admitted request that a later scope test refused. With `replaced`, the request
   * is about to be validated again, so this check leaves the log. Never rejects.
   */
  async refund(verdict: Verdict, options?: { replaced?: boolean }): Promise<void> {
    await this.#parts.platform?.refund(verdict, options?.replaced === true)
  }

  /** Puts a key on the `revocations` list, given the key itself or the `id` and `expiresAt` of its claims. */
  async revoke(key: string | { id: string; expiresAt?: Date | null }): Promise<void> {
    const { revocations, platform } = this.#parts
    if (!revocations) {
      const remedy = platform ? 'Revoke the key on the platform, or pass' : 'Pass'
      throw new ApikeeError('CONFIG', `There is no revocation list. ${remedy} the \`revocations\` option.`)
    }
    // A key that the secrets at hand verify can be revoked even while more of them cannot be had.
    if (typeof key === 'string') await this.ready().catch(() => {})
    const { id, exp } = typeof key === 'string' ? this.#signedPayload(key) : toReference(key)
    // The platform can extend a key past its signed expiry.
    await revocations.add(id, platform || exp === undefined ? null : new Date(endOf({ exp })))
  }

  /** Sends the outcomes and the usage that are waiting. Never rejects. */
  async flush(): Promise<void> {
    await this.#parts.platform?.flush()
  }

  /** Sends what is waiting and closes the connections. Never rejects. */
  async close(): Promise<void> {
    await this.#parts.platform?.close()
  }

  #signedPayload(key: string | null | undefined): KeyPayload {
    if (!key) throw new ApikeeError('MISSING_KEY', MESSAGES.MISSING_KEY)
    const { keyring, stored, platform } = this.#parts
    const result = keyring.check(key)
    if (result.ok) return result.payload
    if (result.code === 'INVALID_SIGNATURE') {
      // Too late for this call, but the next one finds a rotated secret.
      void stored?.reload()
      void platform?.confirmSecrets(key)
      if (stored?.wasLoaded === false || platform?.knowsSecrets === false) {
        const message =
          'The signing secrets are not loaded yet. Await `apikee.ready()` first, or use `validate`.'
        throw new ApikeeError('SERVER_UNAVAILABLE', message)
      }
    }
    throw new ApikeeError(result.code, MESSAGES[result.code])
  }
}

function toReference(key: { id: string; expiresAt?: Date | null }): Pick<KeyPayload, 'id' | 'exp'> {
  const exp = key?.expiresAt == null ? undefined : Math.floor(new Date(key.expiresAt).getTime() / 1000)
  if (typeof key?.id === 'string' && key.id !== '' && !Number.isNaN(exp)) return { id: key.id, exp }
  throw new ApikeeError(
    'INVALID_ARGUMENT',
    '`revoke` needs a key, or the `id` and `expiresAt` of its claims.',
  )
}
