import { expect, test } from 'vitest'
import { allowsMore } from './plans.ts'

test.each([
  [undefined, { rateLimitDay: 2 }, true],
  [undefined, {}, false],
  [{ rateLimitDay: 3 }, { rateLimitDay: 2 }, true],
  [{ rateLimitDay: 2 }, { rateLimitDay: 2 }, false],
  [{ rateLimitDay: 1 }, { rateLimitDay: 0 }, true],
  [{ rateLimitDay: 100 }, { rateLimitMonth: 3100 }, false],
  [{ rateLimitDay: 100 }, { rateLimitMonth: 3099 }, true],
  [{ rateLimitMonth: 10 }, { rateLimitMinute: 10 }, false],
  [{ rateLimitDay: 100 }, { rateLimitMinute: 10, rateLimitDay: 1000 }, true],
  [{ rateLimitMonth: 10 }, { rateLimitWeek: 19 }, true],
  [{ rateLimitWeek: 10 }, { rateLimitMonth: 59 }, true],
  [{ rateLimitWeek: 10 }, { rateLimitMonth: 60 }, false],
])('whether %j allows more than %j: %s', (template, plan, expected) => {
  expect(allowsMore(template, plan)).toBe(expected)
})
