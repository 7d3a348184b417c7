import type { JsonObject } from '../../../kernel/database/columns.ts'
import type { RuleName } from '../../../protection/fraud/rules/finding.ts'
import type { Delivery } from '../schema.ts'
import { quote } from './quote.ts'

export interface Words {
  /** Ours alone, so it may be marked up. */
  title: string
  /** Holds users' text, quoted. */
  details: string
  /** Below the environment's page of the dashboard. */
  page: string
}

const MAX_EVIDENCE_LENGTH = 300
const SHOWN_ADDRESSES = 3

const RULES: Record<RuleName, string> = {
  velocity: 'velocity',
  spread: 'spread',
  reputation: 'IP reputation',
  blockList: 'block list',
}

const numbers = new Intl.NumberFormat('en-US')
const count = (value: unknown) => numbers.format(Number(value))
const time = (value: unknown) => `${quote(value).slice(0, 16).replace('T', ' ')} UTC`
const sentences = (...parts: unknown[]) => parts.filter(Boolean).join(' ')

/** A client that was deleted before the event was queued has no tenant. */
const clientOf = ({ tenant }: JsonObject) => (tenant == null ? 'a client' : `“${quote(tenant)}”`)
const pageOfClient = ({ clientId }: JsonObject) => `/clients/${encodeURIComponent(String(clientId))}`

function aboutKey(title: string, happened: (data: JsonObject) => string) {
  return (data: JsonObject): Words => {
    const key = sentences(
      'The key',
      data.name && `“${quote(data.name)}”`,
      data.keySuffix && `(…${quote(data.keySuffix)})`,
    )
    const by = data.by === 'customer' ? ' by the customer, in the portal' : ''
    return { title, details: `${key} of ${clientOf(data)} ${happened(data)}${by}.`, page: pageOfClient(data) }
  }
}

function aboutQuota(title: string) {
  return (data: JsonObject): Words => {
    const { owner, name, window, used, limit, percent, resetsAt, soft } = data
    const isShared = owner === 'environment'
    const who = isShared ? 'all clients together' : `${owner === 'key' ? 'a key of ' : ''}${clientOf(data)}`
    const size = `${count(limit)} ${window === 'total' ? 'in all' : `per ${quote(window)}`}`
    const named = name && name !== window ? ` “${quote(name)}”` : ''
    return {
      title,
      details: sentences(
        `Use by ${who} has reached ${count(percent)}% of the limit${named}: ${count(used)} of ${size}.`,
        soft ? 'It is soft, so requests go on.' : Number(percent) >= 100 && 'Further requests are refused.',
        resetsAt && `It resets at ${time(resetsAt)}.`,
      ),
      page: isShared ? '/usage' : pageOfClient(data),
    }
  }
}

function aboutCredits(title: string) {
  return (data: JsonObject): Words => ({
    title,
    details: `The balance of ${clientOf(data)} is ${count(data.balance)}.`,
    page: pageOfClient(data),
  })
}

function aboutFraud(data: JsonObject): Words {
  const { rule, keyId, evidence, blockedUntil } = data
  const addresses = Array.isArray(data.addresses) ? data.addresses : []
  const shown = addresses.slice(0, SHOWN_ADDRESSES).map((address) => quote(address, 45))
  const more = addresses.length > shown.length ? ` and ${addresses.length - shown.length} more` : ''
  return {
    title: `Fraud alert: ${RULES[rule as RuleName] ?? 'a rule'}`,
    details: sentences(
      keyId && `It concerns a key of ${clientOf(data)}.`,
      quote(evidence, MAX_EVIDENCE_LENGTH),
      shown.length > 0 && `Seen from ${shown.join(', ')}${more}.`,
      blockedUntil ? `It is blocked until ${time(blockedUntil)}.` : 'This alert blocked nothing.',
    ),
    page: '/fraud',
  }
}

/** An event type that is missing here is a type error. */
export const WORDS: Record<Delivery['type'], (data: JsonObject) => Words> = {
  'key.created': aboutKey('Key created', () => 'was created'),
  'key.revoked': aboutKey('Key revoked', () => 'was revoked'),
  'key.renamed': aboutKey('Key renamed', () => 'was given this name'),
  'key.expiring': aboutKey('Key expiring', ({ expiresAt }) => `expires at ${time(expiresAt)}`),
  'quota.warning': aboutQuota('Limit warning'),
  'quota.exhausted': aboutQuota('Limit reached'),
  'credits.low': aboutCredits('Credits are low'),
  'credits.exhausted': aboutCredits('Credits are spent'),
  'fraud.alert': aboutFraud,
  'webhook.test': ({ webhookId }) => ({
    title: 'Test message',
    details: 'Apikee can post to this channel.',
    page: `/webhooks/${encodeURIComponent(String(webhookId))}`,
  }),
}
