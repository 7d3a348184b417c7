import { expect, test } from 'vitest'
import { allowsMore } from './plans.ts'

const named = (fields = {}) => ({ limits: [{ name: 'a', limit: 10, per: 'day', ...fields }] })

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
  [undefined, named(), true],
  [undefined, named({ soft: true }), false],
  [undefined, named({ until: 500 }), false],
  [named({ until: 2000 }), named(), true],
  [{ rateLimitDay: 10 }, named({ routes: ['/a'] }), false],
  [named({ routes: ['/a'] }), { rateLimitDay: 10 }, true],
  [named({ routes: ['/a', '/b'] }), named({ routes: ['/b'] }), false],
  [named({ counts: 'requests' }), named(), true],
  [named({ per: 'total' }), named(), false],
  [named(), named({ per: 'total', limit: 1000 }), true],
  [named({ burst: 5 }), named({ burst: 5 }), false],
  [named({ burst: 6 }), named({ burst: 5 }), true],
  [{ rateLimitDay: 1, ...named({ name: 'day', limit: null }) }, { rateLimitDay: 5 }, true],
  [{}, { monthlyCredits: 5 }, true],
  [{ monthlyCredits: 6 }, { monthlyCredits: 5 }, true],
  [{ monthlyCredits: 5 }, {}, false],
])('whether %j allows more than %j: %s', (template, plan, expected) => {
  expect(allowsMore(template, plan, new Date(1000))).toBe(expected)
})
