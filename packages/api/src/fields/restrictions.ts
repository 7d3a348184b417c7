/** A way to restrict something, and the names that people and other products give it. */
export interface Restriction {
  /** Matches a name in lower case, without `_` or `-`. */
  names: RegExp
  /** The fields that hold it here. */
  fields: RegExp
  /** What to tell a sender who gave it to something that has none of those. */
  elsewhere: string
  /** Beside null and what is empty, the values that ask for no restriction. */
  idle?: unknown[]
}

const NONE = /^$/
const SWITCH = 'a key is stopped with enabled, and a client with status'

const RESTRICTIONS: Restriction[] = [
  {
    names: /^(max(imum)?(clients|seats)|(client|seat)s?limit)$/,
    fields: /^maxClients$/,
    elsewhere: 'the number of clients is capped on a template, in maxClients',
  },
  {
    names:
      /^(remaining|monthly|initial|prepaid)?credits?(balance|remaining|left|limit|permonth)?$|^(is)?prepaid$|^(max)?budget$/,
    fields: /^monthlyCredits$/,
    elsewhere:
      'credits are granted to a client with credits.grant (POST /client/{client_uuid}/credits), or each month by the monthlyCredits of its template',
    idle: [false],
  },
  {
    names:
      /^remaining(requests|uses|calls)?$|^(requests|uses|calls)(remaining|left)$|^refill(amount|interval)?$/,
    fields: NONE,
    elsewhere:
      'uses are capped by an item of limits, such as {"name": "uses", "limit": 100, "per": "total"}, or sold to a client with credits.grant (POST /client/{client_uuid}/credits)',
  },
  {
    names:
      /ratelimit|quota|throttl|^(limits?|limitsinforce|rp[smhd]|max(requests|uses|calls))$|^(max|limit)?(requests?|calls)?(limit)?per(second|minute|hour|day|week|month)$|^(usage|requests?|minute|hour(ly)?|day|daily|week(ly)?|month(ly)?)limit$/,
    fields: /^rateLimit[A-Z]/,
    elsewhere:
      'limits go on a template, a client or a key, as items of limits such as {"name": "daily", "limit": 100, "per": "day"}, and on an environment in rateLimitMinute to rateLimitMonth',
  },
  {
    names: /^(templates?|plan|tier)(id|name)?$/,
    fields: /^(templateId|defaultTemplateId|templates)$/,
    elsewhere: 'a template is given to a client, in templateId',
  },
  {
    names:
      /^(ips?)?(white|allow)list(ed)?(ips?)?$|^(allowed|client|source|remote)?(ips?|cidrs?)(address(es)?|addr|ranges?|restrictions?)?$|^allowedaddresses$|^(allow(ed)?|only)from$/,
    fields: /^(ipWhitelist|ip|address)$/,
    elsewhere: 'addresses are allowed on a client, in ipWhitelist',
  },
  {
    names: /^(ips?)?(black|block|deny)list$|^(blocked|denied)(ips?|addresses)$/,
    fields: NONE,
    elsewhere: 'addresses are blocked for a whole environment, with fraudBlock.create or a block list',
  },
  {
    names: /^(allowed|required)?(scopes?|permissions?|abilities|grants|roles?|acls?|privileges)$|^readonly$/,
    fields: /^(scopes|role)$/,
    elsewhere: 'scopes are given to a key when it is issued, in scopes',
    idle: [false],
  },
  {
    names:
      /^allowed(origins|referr?ers|domains|hosts|endpoints|routes|paths|methods|models|countries)$|^(referrers|referers|models|restrictions?|restrict(ed)?to|constraints)$/,
    fields: NONE,
    elsewhere:
      'the platform has no such restriction. Narrow a key with scopes, or its client with ipWhitelist',
  },
  {
    names:
      /^(expir(e[sd]?|y|ation)(at|in|on|after|date|time)?|ttl|lifetime)(ms|seconds|minutes|hours|days)?$|^(exp|valid(until|to|for|ity)|notafter|ends?(at|on|date|time)|duration(seconds|minutes|hours|days)?|maxage)$/,
    fields: /^(expiresAt|minutes|until)$/,
    elsewhere: 'an expiry goes on a key, in expiresAt',
  },
  {
    names: /^(notbefore|nbf|validfrom|activefrom|starts?(at|on|date))$/,
    fields: /^notBefore$/,
    elsewhere: 'a start is given to a key when it is issued, in notBefore',
  },
  {
    names: /^(is)?(enabled|active)$|^(status|state)$/,
    fields: /^(enabled|status)$/,
    elsewhere: SWITCH,
    idle: [true, 'active'],
  },
  {
    names: /^(is)?(disabled|inactive|suspended|revoked|blocked|paused)$/,
    fields: /^(enabled|status)$/,
    elsewhere: SWITCH,
    idle: [false],
  },
  {
    names: /^(revoked|disabled|suspended|blocked)(at|on|until)$/,
    fields: NONE,
    elsewhere: `a key is revoked with key.revoke. For a while, ${SWITCH}`,
  },
  {
    names:
      /^(grace|overlap)(period|time)?(ms|secs?|seconds|minutes|hours|days)?$|^(immediate(ly)?|(revoke|expire)(old|previous|now)(key)?)$/,
    fields: /^graceSeconds$/,
    elsewhere: 'how long the old key works is given to a rotation, in graceSeconds',
    idle: [false],
  },
  {
    names: /^(dryrun|validateonly)$/,
    fields: /^dryRun$/,
    elsewhere: 'this call has no dry run, and would take effect',
    idle: [false],
  },
]

/** No field has a longer name, and comparing names must stay cheap. */
const MAX_COMPARED = 64

export function plainName(name: string): string {
  return name
    .slice(0, MAX_COMPARED)
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
}

export function restrictionNamed(name: string): Restriction | undefined {
  const plain = plainName(name)
  return RESTRICTIONS.find(({ names }) => names.test(plain))
}

/** What to say of a restriction that was given to something that cannot hold it. */
export function whereItBelongs(restriction: Restriction | undefined, value: unknown): string | undefined {
  if (!restriction || !restricts(restriction, value)) return undefined
  return `would restrict nothing here: ${restriction.elsewhere}`
}

/** A query holds its values as text. */
export function restricts({ idle = [] }: Restriction, value: unknown): boolean {
  if (value == null || value === '') return false
  if (typeof value === 'object') return Object.keys(value).length > 0
  return !idle.some((each) => String(each) === String(value))
}
