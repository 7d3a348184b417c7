import { type Field, HEADERS } from './headers.ts'

// Headers are written as `normalize` leaves them, and `a|b` is either.

export interface Product {
  name: string
  /** Each is a set of headers that marks an export. */
  signs: string[]
  /** Headers too common to mean anything, unless the file has no other that is read but `optional`. */
  bare?: { needs: string; optional: string }
  /** Its own names for fields. */
  headers?: Partial<Record<Field, string>>
  /** Each row's owner is the first of these that it has. */
  owners: string
  /** Headers that mean something else here than they usually do. */
  misleading?: string
  /** Headers that sound like restrictions, and are none, or only qualify one that is asked about. */
  harmless?: string
  /** Columns that say which API a key opens. */
  realms?: string
  /** The API of a key that names none. */
  defaultRealm?: string
  /** Caps that allow nothing at 0 or below. */
  strictCaps?: string
  keyFormat?: 'plaintext' | 'sha256'
  /** In which it stores times that have no offset. */
  timeZone?: string
  /** It grants only what a key names, so a file without scopes grants nothing. */
  hasScopes?: boolean
  /** What restricts its keys from outside their table. A file that has the header `unless` brought it along. */
  caveat?: { text: string; unless?: string }
}

export const PRODUCT_IDS = ['unkey', 'kong', 'better-auth', 'sanctum', 'drf', 'aws', 'litellm'] as const
export type ProductId = (typeof PRODUCT_IDS)[number]

export const PRODUCTS: Record<ProductId, Product> = {
  unkey: {
    name: 'Unkey',
    signs: ['hash keyauthid|deletedatm|createdatm'],
    owners: 'externalid ownerid identityid',
    harmless: 'refillday refillamount ratelimitasync ratelimitduration',
    realms: 'keyauthid workspaceid',
    keyFormat: 'sha256',
    timeZone: 'UTC',
    hasScopes: true,
    caveat: {
      text: "Unkey keeps rate limits and an API's allowed addresses in other tables, which this file lacks.",
      unless: 'ratelimits',
    },
  },
  kong: {
    name: 'Kong',
    signs: ['key consumer|consumerid ttl|tags|wsid'],
    bare: { needs: 'id key consumer|consumerid createdat', optional: '' },
    headers: { ownerName: 'username customid' },
    owners: 'consumerid consumer username customid',
    realms: 'wsid',
    keyFormat: 'plaintext',
    caveat: {
      text: "Kong keeps a consumer's rate limits and allowed addresses in plugins, which are not imported.",
    },
  },
  'better-auth': {
    name: 'Better Auth',
    signs: ['key referenceid|userid refillinterval|ratelimittimewindow|configid'],
    owners: 'referenceid userid',
    harmless: 'refillinterval refillamount ratelimitenabled ratelimittimewindow',
    realms: 'configid',
    defaultRealm: 'default',
    keyFormat: 'sha256',
    timeZone: 'UTC',
    hasScopes: true,
  },
  sanctum: {
    name: 'Laravel Sanctum',
    signs: ['token tokenableid'],
    headers: { tokenId: 'id' },
    owners: 'tokenableid',
    keyFormat: 'sha256',
    timeZone: 'UTC',
    hasScopes: true,
    caveat: {
      text: "Sanctum's table does not show the `expiration` of config/sanctum.php. If you set one, export it as a column ttl, in seconds.",
      unless: 'ttl',
    },
  },
  drf: {
    name: 'Django REST framework',
    signs: [],
    bare: { needs: 'key created userid|user', optional: 'isactive username email' },
    headers: { ownerName: 'username' },
    owners: 'userid user',
    caveat: {
      text: "Django refuses the tokens of inactive users, and this file does not say who they are. Export each user's is_active too.",
      unless: 'isactive',
    },
  },
  aws: {
    name: 'AWS API Gateway',
    signs: ['name key|value usageplanids|stagekeys', 'name value enabled createddate'],
    bare: { needs: 'name key enabled description', optional: '' },
    headers: { key: 'key value', template: 'usageplanids', name: 'description name' },
    owners: 'customerid name',
    keyFormat: 'plaintext',
    caveat: {
      text: "A key's usage plans say which APIs it opens and how often, and this file does not name them.",
      unless: 'usageplanids',
    },
  },
  litellm: {
    name: 'LiteLLM',
    signs: ['token keyalias|maxbudget|tpmlimit|rpmlimit teamid', 'token keyname spend'],
    bare: {
      needs: 'token userid teamid organizationid',
      optional: 'keyname expires blocked models createdat',
    },
    headers: { name: 'keyalias' },
    owners: 'userid teamid organizationid orgid',
    // The key with its middle masked, and switches for the proxy's own features.
    misleading: 'keyname permissions',
    harmless:
      'softbudget softbudgetcooldown budgetduration budgetresetat modelspend allowedcachecontrols aliases rotationcount rotationinterval keyrotationat',
    strictCaps: 'maxbudget rpmlimit tpmlimit maxparallelrequests',
    keyFormat: 'sha256',
    timeZone: 'UTC',
    caveat: {
      text: "LiteLLM's users, teams and organizations have budgets and models of their own, which are not imported.",
    },
  },
}

export const listed = (headers = ''): string[] => headers.split(/[ |]/).filter(Boolean)

const USUAL = listed(Object.values(HEADERS).join(' '))

export function recognize(names: string[]): ProductId | undefined {
  const has = (sign: string): boolean =>
    sign.split(' ').every((either) => listed(either).some((name) => names.includes(name)))
  return PRODUCT_IDS.find((id) => {
    const { signs, bare } = PRODUCTS[id]
    if (signs.some(has)) return true
    const allowed = listed(`${bare?.needs} ${bare?.optional}`)
    return bare && has(bare.needs) && names.every((name) => allowed.includes(name) || !USUAL.includes(name))
  })
}
