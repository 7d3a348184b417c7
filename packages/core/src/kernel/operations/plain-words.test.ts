import { expect, test } from 'vitest'
import { z } from 'zod'
import { count, name, uuid } from './fields.ts'
import { tryParse } from './parse.ts'

test.for([
  [name, 'x'.repeat(201), 'must have at most 200 characters'],
  [name, undefined, 'is required'],
  [name, 7, 'must be text'],
  [count, -1, 'must be at least 0'],
  [count, 1.5, 'must be a whole number'],
  [count, 1e20, 'must be at most 9007199254740991'],
  [count, Number.POSITIVE_INFINITY, 'has too many digits'],
  [z.array(name).min(1), [], 'must not be empty'],
  [z.array(count).max(1), [1, 2], 'must have at most 1 item'],
  [z.enum(['day', 'week']), 'year', 'must be one of day, week'],
  [z.email(), 'nobody', 'must be an email address'],
  [z.union([z.boolean(), count]), 'x', 'has none of the forms that are allowed'],
  [uuid, 'x', 'must be a UUID'],
] as const)('a wrong value is described in plain words (%#)', ([schema, value, message]) => {
  expect(tryParse(z.object({ field: schema }), { field: value }).issues).toEqual([
    { field: 'field', message },
  ])
})
