import { expect, test } from 'vitest'
import { readPerson, requireAllowedDomain } from './person.ts'
import { GOOGLE } from './settings.ts'

const judge =
  (claims: object, allowed = ['example.com']) =>
  () =>
    requireAllowedDomain(
      readPerson(GOOGLE, { sub: '1', email: 'ann@example.com', email_verified: true, ...claims }),
      allowed,
    )

test('at Google, an address at work counts only for an account of that Workspace', () => {
  expect(judge({ hd: 'Example.com' })).not.toThrow()
  expect(judge({})).toThrow('no Google Workspace')
  expect(judge({ hd: 'elsewhere.example' })).toThrow('no Google Workspace')
  expect(judge({ hd: 'example.com', email: 'ann@elsewhere.example' })).toThrow(
    'not in APIKEE_OIDC_ALLOWED_DOMAINS',
  )
  expect(judge({ email: 'ann@gmail.com' }, ['gmail.com'])).not.toThrow()
})
