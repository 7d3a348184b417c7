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
      /ratelimit|quota|throttl|^(limits?|rp[smhd]|remaining|credits|(max)?budget|max(requests|uses|calls))$|^(max|limit)?(requests?|calls)?(limit)?per(second|minute|hour|day|week|month)$|^(usage|requests?|minute|hour(ly)?|day|daily|week(ly)?|month(ly)?)limit$/,
    fields: /^rateLimit[A-Z]/,
    elsewhere:
      'limits go on a template or an environment, in rateLimitMinute to rateLimitMonth, and a client gets them with templateId',
  },
  {
    names: /^(templates?|plan|tier)(id|name)?$/,
    fields: /^(templateId|defaultTemplateId|templates)$/,
    elsewhere: 'a template is given to a client, in templateId',
  },
  {
    names:
      /^(ips?)?(white|allow)list(ed)?(ips?)?$|^(allowed|client|source|remote)?(ips?|cidrs?)(address(es)?|addr|ranges?|restrictions?)?$|^allowedaddresses$/,
    fields: /^(ipWhitelist|ip|address)$/,
    elsewhere: 'addresses are allowed on a client, in ipWhitelist',
  },
  {
    names: /^(ips?)?(black|block|deny)list$|^(blocked|denied)(ips?|addresses)$/,
    fields: NONE,
    elsewhere: 'addresses are blocked for a whole environment, with fraudBlock.create or a block list',
  },
  {
    names: /^(allowed|required)?(scopes?|permissions?|abilities|grants|roles?)$|^readonly$/,
    fields: /^(scopes|role)$/,
    elsewhere: 'scopes are given to a key when it is issued, in scopes',
    idle: [false],
  },
  {
    names: /^allowed(origins|referr?ers|domains|hosts|endpoints|routes|paths|methods)$/,
    fields: NONE,
    elsewhere:
      'the platform has no such restriction. Narrow a key with scopes, or its client with ipWhitelist',
  },
  {
    names:
      /^(expir(e[sd]?|y|ation)(at|in|on|after|date|time)?|ttl|lifetime)(ms|seconds|days)?$|^(exp|valid(until|to|for)|notafter)$/,
    fields: /^(expiresAt|minutes)$/,
    elsewhere: 'an expiry goes on a key, in expiresAt',
  },
  {
    names: /^(notbefore|nbf|validfrom|activefrom|startsat)$/,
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
