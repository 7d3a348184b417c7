import type { InputOf } from '@apikee/core'
import type { ClientType } from '@apikee/protocol/messages'

// What the demo's shop consists of. Addresses are from the ranges that are reserved for documentation.

type Template = Omit<InputOf<'template.create'>, 'projectEnv'>

export const FREE_PER_MINUTE = 10

export const PLANS = [
  { name: 'Free', description: 'For trying the API', rateLimitMinute: FREE_PER_MINUTE, rateLimitDay: 5000 },
  { name: 'Trial', description: 'A small monthly allowance', rateLimitMonth: 1150 },
  {
    name: 'Pro',
    description: 'For one shop. Units beyond those included are billed',
    rateLimitMinute: 300,
    limits: [
      { name: 'included', limit: 1500, per: 'month', soft: true },
      { name: 'reports', limit: 200, per: 'day', routes: ['GET /reports/*'], counts: 'requests' },
    ],
  },
  {
    name: 'Enterprise',
    description: 'By contract',
    limits: [{ name: 'throughput', limit: 100, per: 'second', burst: 500, counts: 'requests' }],
  },
  { name: 'Prepaid', description: '500 credits a month, and more to buy', monthlyCredits: 500 },
] as const satisfies Template[]

export interface Customer {
  name: string
  type: ClientType
  plan: (typeof PLANS)[number]['name']
  /** Its share of the traffic. */
  weight: number
  ip: string
  userAgent: string
  scopes?: string[]
  expiresInDays?: number
  /** They replace its plan's for two weeks. */
  overrides?: NonNullable<Template['limits']>
  /** The credits that it has bought. */
  purchases?: number[]
  /** Its key is revoked, and it keeps calling. */
  isRevoked?: boolean
}

export const CUSTOMERS: Customer[] = [
  {
    name: 'Marketplace sync',
    type: 'company',
    plan: 'Enterprise',
    weight: 30,
    ip: '203.0.113.10',
    userAgent: 'okhttp/4.12.0',
  },
  {
    name: 'Storefront',
    type: 'internal',
    plan: 'Enterprise',
    weight: 24,
    ip: '198.51.100.4',
    userAgent: 'node',
  },
  {
    name: 'Warehouse scanners',
    type: 'device',
    plan: 'Pro',
    weight: 14,
    ip: '192.0.2.31',
    userAgent: 'Go-http-client/2.0',
  },
  {
    name: 'Accounting bridge',
    type: 'service',
    plan: 'Pro',
    weight: 9,
    ip: '2001:db8::17',
    userAgent: 'python-requests/2.32.3',
    expiresInDays: 4,
    overrides: [{ name: 'reports', limit: 1000, per: 'day', routes: ['GET /reports/*'], counts: 'requests' }],
  },
  {
    name: 'Forecast studio',
    type: 'company',
    plan: 'Prepaid',
    weight: 8,
    ip: '203.0.113.54',
    userAgent: 'axios/1.7.9',
    purchases: [10_000, 25_000],
  },
  {
    name: 'Coupon finder',
    type: 'person',
    plan: 'Prepaid',
    weight: 5,
    ip: '198.51.100.77',
    userAgent: 'curl/8.11.1',
  },
  {
    name: 'Price watcher',
    type: 'company',
    plan: 'Trial',
    weight: 7,
    ip: '203.0.113.88',
    userAgent: 'Faraday v2.12',
    scopes: ['read'],
  },
  {
    name: 'Weekend project',
    type: 'person',
    plan: 'Free',
    weight: 13,
    ip: '198.51.100.201',
    userAgent: 'python-httpx/0.28.1',
  },
  {
    name: 'Former agency',
    type: 'company',
    plan: 'Pro',
    weight: 3,
    ip: '192.0.2.140',
    userAgent: 'GuzzleHttp/7',
    isRevoked: true,
  },
]

export interface Endpoint {
  method: 'GET' | 'POST'
  route: string
  scope: 'read' | 'write'
  weight: number
  medianMs: number
  /** Units charged at admission. Default 1. */
  cost?: number
  /** Its real cost is known only afterwards. */
  isSettled?: true
  /** A status that the handler answers, and how often. */
  failure: [status: number, share: number]
}

export const ENDPOINTS: Endpoint[] = [
  { method: 'GET', route: '/products', scope: 'read', weight: 34, medianMs: 14, failure: [500, 0.003] },
  { method: 'GET', route: '/products/:id', scope: 'read', weight: 22, medianMs: 8, failure: [404, 0.04] },
  { method: 'GET', route: '/orders/:id', scope: 'read', weight: 22, medianMs: 25, failure: [404, 0.02] },
  {
    method: 'POST',
    route: '/orders',
    scope: 'write',
    weight: 14,
    medianMs: 90,
    cost: 3,
    failure: [422, 0.06],
  },
  {
    method: 'GET',
    route: '/reports/sales',
    scope: 'read',
    weight: 8,
    medianMs: 320,
    cost: 10,
    isSettled: true,
    failure: [503, 0.08],
  },
]

export function pick<Item extends { weight: number }>(items: readonly Item[]): Item {
  let left = Math.random() * items.reduce((sum, { weight }) => sum + weight, 0)
  for (const item of items) {
    left -= item.weight
    if (left < 0) return item
  }
  return items[0] as Item
}

/** Ids start at 1000, which leaves the lower ones to people. */
export const pathOf = ({ route }: Endpoint): string =>
  route.replace(':id', String(1000 + Math.floor(Math.random() * 9000)))

/** A report costs by the time that it took, and nothing if it failed. */
export function realCost({ status, durationMs }: { status: number; durationMs: number }): number {
  return status >= 500 ? 0 : Math.ceil(durationMs / 40)
}

/** How a handler answers: mostly near its median, with a long tail. */
export function drawAnswer({ method, medianMs, failure }: Endpoint): { status: number; durationMs: number } {
  const spread = Math.random() + Math.random() + Math.random() - 1.5
  return {
    status: Math.random() < failure[1] ? failure[0] : method === 'POST' ? 201 : 200,
    durationMs: Math.round(medianMs * Math.exp(1.2 * spread)),
  }
}
