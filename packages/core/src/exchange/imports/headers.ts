/** The headers that each field goes by, the most telling first. */
export const HEADERS = {
  key: 'plaintext plaintextkey rawkey key apikey token apitoken accesstoken secret secretkey keyvalue',
  hash: 'sha256 keysha256 sha256hash hash keyhash hashedkey apikeyhash tokenhash hashedtoken secrethash digest keydigest tokendigest',
  owner:
    'owner tenant ownerid tenantid externalid client clientid customer customerid organization organisation organizationid organisationid org orgid account accountid consumer consumerid user userid referenceid tokenableid username company email owneremail useremail customeremail ownername clientname customername team teamid identity identityid',
  ownerName: 'ownername clientname customername companyname tenantname accountname organizationname',
  name: 'keyname name label title description',
  scopes: 'scopes scope permissions abilities allowedscopes grantedscopes',
  template: 'template templatename templateid plan tier',
  expiresAt:
    'expiresat expires expiry expiration expireson expireat expire expirydate expirationdate expiredate expiresdate expirytime expirationtime expiredat validuntil validto notafter enddate exp',
  status: 'status keystatus state',
  enabled: 'enabled isenabled active isactive valid isvalid',
  disabled:
    'disabled isdisabled disabledat inactive suspended issuspended suspendedat blocked isblocked blockedat deactivatedat banned',
  revoked:
    'revoked isrevoked revokedat revokedon revokeddate revocationdate deleted isdeleted deletedat deletedatm discardedat',
  notBefore: 'notbefore nbf validfrom',
  ttl: 'ttl ttlseconds',
  createdAt: 'createdat created createdon createddate issuedat',
  remaining:
    'remaining remainingrequests remaininguses usesremaining usesleft remainingcredits creditsremaining',
  perSecond: 'rps rpslimit requestspersecond ratelimitpersecond',
  perMinute: 'rpm rpmlimit requestsperminute ratelimitperminute',
  perHour: 'requestsperhour ratelimitperhour',
  // These two have no usual header: an `id` or a `type` may be anything.
  ownerType: '',
  tokenId: '',
}

export type Field = keyof typeof HEADERS
export const FIELDS = Object.keys(HEADERS) as Field[]

/** The fields that become a key's limits, and the period of each. */
export const CAPS = { remaining: 'total', perSecond: 'second', perMinute: 'minute', perHour: 'hour' } as const
export const CAP_FIELDS = Object.keys(CAPS) as (keyof typeof CAPS)[]

/** What may be said of a column instead: read nothing from it, or leave out the rows that it restricts. */
export const ANSWERS = ['ignore', 'skip'] as const

/** Headers that the user assigned, such as `['owner', 'account_ref']`. */
export type Choices = [field: Field | (typeof ANSWERS)[number], header: string][]

/** A header is quoted only if it reads like one, since a damaged file may have a key in its place. */
const PLAIN_HEADER = /^[\p{L}_ .()/#$-]{1,30}\d{0,3}[\p{L}_ )]{0,8}$/u

export const isQuotable = (header: string): boolean => PLAIN_HEADER.test(header)

export const normalize = (header: string): string =>
  header
    .slice(0, 100)
    .toLowerCase()
    .replace(/\((?!sha).*\)/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
