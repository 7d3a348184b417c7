import { expect, test } from 'vitest'
import { explainScopes, hasScopes } from './scopes.ts'

test.each([
  ['orders:*', 'orders:read', true],
  ['orders:*', 'orders:items:read', true],
  ['orders:*', 'orders:items:*', true],
  ['orders.*', 'orders.read', true],
  ['orders/*', 'orders/read', true],
  ['orders:*', 'orders', false],
  ['orders:*', 'orders:', false],
  ['orders:*', 'orders.read', false],
  ['orders:*', 'Orders:read', false],
  ['orders:*', 'orders-admin:read', false],
  ['orders:*', '*', false],
  ['orders*', 'orders:read', false],
  ['*:read', 'orders:read', false],
  ['.*', '.env', false],
  ['orders:*:read', 'orders:7:read', false],
  ['orders:read', 'orders:*', false],
  ['orders:items:*', 'orders:*', false],
])('%s grants %s: never by default, and with wildcards %s', (granted, required, isGranted) => {
  expect(hasScopes([granted], [required])).toBe(false)
  expect(hasScopes([granted], [required], true)).toBe(isGranted)
})

test('a wildcard for one required scope does not stand in for another', () => {
  expect(hasScopes(['orders:*'], ['orders:read', 'admin'], true)).toBe(false)
  expect(explainScopes(['orders:*'], ['orders:read', 'admin'], true)).toBe(
    'The API key lacks the scope admin.',
  )
})

test('a refusal says when a wildcard would have helped', () => {
  expect(explainScopes(['orders:*'], ['orders:read', 'admin'])).toBe(
    'The API key lacks the scopes orders:read, admin. It has orders:*, but this API has not turned on wildcardScopes.',
  )
})

test('all required scopes must be granted, and only a granted * is a wildcard', () => {
  expect(hasScopes(['read'], ['read', 'write'])).toBe(false)
  expect(hasScopes(['read'], ['*'])).toBe(false)
  expect(hasScopes(['*'], ['read', 'write'])).toBe(true)
  expect(hasScopes([], [])).toBe(true)
})
