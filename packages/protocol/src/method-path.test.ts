import { expect, test } from 'vitest'
import { parseMethodPath, toMethodPath, UNMATCHED_METHOD_PATH } from './method-path.ts'
import { anyText, holds } from './testing/properties.ts'

test('every method and path make a method path that parses', () => {
  expect(toMethodPath('get', 'orders/:id')).toBe('GET:::/orders/:id')
  expect(toMethodPath('GET', 'x'.repeat(999))).toHaveLength(512)
  expect(parseMethodPath(UNMATCHED_METHOD_PATH)).toEqual({ method: '*', path: '/*' })
  expect(parseMethodPath('GET /orders')).toBeUndefined()
  holds(anyText, anyText, (method, path) => parseMethodPath(toMethodPath(method, path)) !== undefined)
})
