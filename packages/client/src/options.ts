import type { ApikeeError } from './errors.ts'
import type { ExpiresIn } from './keys/draft.ts'
import type { RevocationList } from './revocations/list.ts'

/** Where signing secrets are kept, such as a store of `@apikee/secrets`. */
export interface SecretSource {
  /**
   * The current versions of a secret, newest first. An empty list withdraws it; a rejection is an outage.
   * `bypassCache` is set when a key bears a signature that no known version made.
   */
  getVersions(name: string, options?: { bypassCache?: boolean }): Promise<readonly string[]>
}

export interface ApikeeOptions {
  /** The signing secret. Falls back on `APIKEE_SECRET`. Optional in server mode. */
  secret?: string | undefined
  /** Several signing secrets: the first signs and all of them verify. */
  secrets?: readonly string[] | undefined
  /** Takes the signing secrets from a store, and follows their rotation. */
  secretStore?: SecretSource | undefined
  /** The secret's name in `secretStore`. Default: `APIKEE_SECRET`. */
  secretName?: string | undefined
  /** The header that adapters read the key from. Default: `x-api-key`. */
  headerName?: string | undefined
  /** The lifetime of a key created without `expiresIn`. Default: `90d`. */
  defaultExpiresIn?: Exclude<ExpiresIn, Date> | undefined
  /** Refuses keys of any other environment, and is the default for `create`. */
  environment?: string | undefined
  /** Keys revoked before their expiry, for use without the platform. */
  revocations?: RevocationList | undefined
  /** With `projectEnv`, turns on server mode. Falls back on `APIKEE_SERVER_KEY`. */
  serverKey?: string | undefined
  /** Such as `shop-production`. Falls back on `APIKEE_PROJECT_ENV`. */
  projectEnv?: string | undefined
  /** Overrides the platform's URL in the server key. Falls back on `APIKEE_SERVER_URL`. */
  serverUrl?: string | undefined
  /** Lets the platform record each route on its first request. Default: true. */
  autoRegisterEndpoints?: boolean | undefined
  /** Lets the platform create a client for a tenant that has none. Default: true. */
  autoCreateClients?: boolean | undefined
  /** Has the platform judge keys that do not verify here, such as those imported into it. Default: false. */
  importedKeys?: boolean | undefined
  /** Admits keys that verify here while the platform or the revocation list fails. Default: true. */
  failOpen?: boolean | undefined
  /** Ends fail-open once an outage has lasted this long, such as `10m`. Falls back on `APIKEE_FAIL_OPEN_FOR`. */
  failOpenFor?: string | number | undefined
  /** Keeps the keys and clients that the platform refuses at hand, for an outage. Default: true. */
  denyList?: boolean | undefined
  /** Admits in this process, from units that the platform has set aside. Falls back on `APIKEE_LEASES`. Default: false. */
  leases?: boolean | undefined
  /** A folder for what must outlive the process in an outage. Falls back on `APIKEE_STATE_DIR`. */
  stateDir?: string | undefined
  /** Lets the app send the usage that `stateDir` holds under an earlier server key. Falls back on `APIKEE_FORMER_SERVER_KEY`. */
  formerServerKey?: string | undefined
  /** Milliseconds to wait for the platform, the secret store or the revocation list. Default: 3000. */
  serverTimeout?: number | undefined
  /** Called for each failure in the background. */
  onError?: ((error: ApikeeError) => void) | undefined
}

/** Typed so that a new option of the client must be added here. */
export const CLIENT_OPTIONS: Record<keyof ApikeeOptions, true> = {
  secret: true,
  secrets: true,
  secretStore: true,
  secretName: true,
  headerName: true,
  defaultExpiresIn: true,
  environment: true,
  revocations: true,
  serverKey: true,
  projectEnv: true,
  serverUrl: true,
  autoRegisterEndpoints: true,
  autoCreateClients: true,
  importedKeys: true,
  failOpen: true,
  failOpenFor: true,
  denyList: true,
  leases: true,
  stateDir: true,
  formerServerKey: true,
  serverTimeout: true,
  onError: true,
}
