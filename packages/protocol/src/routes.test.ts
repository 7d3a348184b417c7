import { expect, test } from 'vitest'
import { routeProblem, toRoutePattern, toRouteText, toSentPath } from './routes.ts'

const covers = (route, request) => new RegExp(toRoutePattern([route])).test(toRouteText(request))

test.each([
  ['POST /reports', { methodPath: 'POST:::/reports' }],
  ['post:::/reports/', { method: 'POST', path: '/reports' }],
  ['POST /reports', { path: '/reports' }],
  ['GET /reports', { methodPath: 'HEAD:::/reports' }],
  ['/orders/{id}', { methodPath: 'GET:::/orders/:orderId', path: '/orders/7' }],
  ['/orders/[id]/<part>', { method: 'GET', path: '/orders/7/items' }],
  ['/models/large', { methodPath: 'GET:::/models/:name', path: '/models/large' }],
  ['/search/*', { method: 'GET', path: '/search' }],
  ['/search/*', { method: 'GET', path: '/search/a/b' }],
  ['/', { method: 'GET', path: '/' }],
  ['/café', { method: 'GET', path: '/caf%C3%A9' }],
  ...['..', '%2e%2e', '..%2Fx'].map((value) => ['/search/*', { method: 'GET', path: `/search/${value}` }]),
  ...['a%2Fb', 'a\\b', '.', '..', ';', '7'.padStart(3000, '0')].map((id) => [
    '/orders/:id/export',
    { method: 'GET', path: `/orders/${id}/export` },
  ]),
  ...[
    '/Reports',
    '/reports;v=1',
    '//reports/',
    '//x/reports',
    '/\\x/reports',
    '/reports//..',
    '/a%2Fb/../reports',
    '/%72eports',
    '/a/../reports',
    '/./reports#x',
    'http://host/reports',
    `${'/a/..'.repeat(200)}/reports`,
  ].map((path) => ['POST /reports', { method: 'POST', path }]),
])('%s covers %j', (route, request) => {
  expect(routeProblem(route)).toBeUndefined()
  expect(covers(route, request)).toBe(true)
})

test.each([
  ['POST /reports', { methodPath: 'GET:::/reports' }],
  ['/reports', { method: 'GET', path: '/reports/7' }],
  ['/search/*', { method: 'GET', path: '/searches' }],
  ['/orders/:id', { method: 'GET', path: '/orders' }],
  ['/a.b', { method: 'GET', path: '/axb' }],
  ['/reports', { method: 'GET', path: '/x%0AGET%20/reports' }],
  ['/reports', {}],
])('%s does not cover %j', (route, request) => expect(covers(route, request)).toBe(false))

test('a path of any length is sent so that its route still shows', () => {
  for (const id of ['x'.repeat(600), 'x'.repeat(50_000), `7${'/'.repeat(50_000)}`]) {
    const path = toSentPath(`/orders/${id}/export`)
    expect([covers('/orders/:id/export', { path }), path.length < 1000]).toEqual([true, true])
  }
})

test.each([
  'reports',
  '',
  'PSOT /reports',
  '/search*',
  '/reports,/orders/:id',
  '/files/[...path]',
  '/*/orders',
  '/a?b=1',
  'GET /a, /b',
  '/a%00',
])('%j is refused', (route) => expect(routeProblem(route)).toMatch(/^m(ust|ay) /))
