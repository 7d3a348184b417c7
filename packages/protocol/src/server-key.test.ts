import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { issueServerKey, readServerKey } from './server-key.ts'
import { holds } from './testing/properties.ts'

describe('server keys', () => {
  const claims = { teamId: 't', scopes: ['sdk'], url: 'http://127.0.0.1:3000', publicKey: 'p' }

  test('a key gives back its id and claims, also when the id starts with a zero byte', () => {
    for (let index = 0; index < 2000; index++) {
      const given = index % 2 ? claims : { ...claims, projectEnv: 'shop-production' }
      const { rawKey, id } = issueServerKey(given, 'secret')
      expect(readServerKey(rawKey)).toStrictEqual({ id, ...given })
    }
  })

  test('other text is no server key', () => {
    holds(fc.array(fc.stringMatching(/^[0-9A-Za-z]*$/), { maxLength: 4 }), (segments) => {
      expect(readServerKey(`sk_live_${segments.join('.')}`)).toBeUndefined()
    })
  })
})
