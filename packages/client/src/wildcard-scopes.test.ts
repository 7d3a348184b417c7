import { expect, test } from 'vitest'
import { connect, ownKey, platform } from './testing/server-mode.ts'

const claims = { id: 'k', tenant: 'acme', scopes: ['orders:*'], environment: 'production', meta: {} }

test('a signed key gains nothing from orders:* unless the request says so', async () => {
  const apikee = await connect()
  const key = ownKey({ scopes: claims.scopes })
  expect(await apikee.validate(key, { scopes: ['orders:read'] })).toMatchObject({
    status: 403,
    message: expect.stringContaining('wildcardScopes'),
  })
  expect((await apikee.validate(key, { scopes: ['orders:read'], wildcardScopes: true })).ok).toBe(true)
  await expect(apikee.validate(key, { wildcardScopes: 'false' })).rejects.toThrow(/true or false/)
})

test("an imported key's wildcards are matched in the platform's answer, and a refusal is refunded", async () => {
  const apikee = await connect({ importedKeys: true })
  platform.decide = ({ scopes }) =>
    scopes ? { success: false, reason: 'INSUFFICIENT_SCOPE' } : { success: true, claims }
  const statusFor = async (scope, wildcardScopes) =>
    (await apikee.validate('sk_imported', { scopes: [scope], wildcardScopes })).status ?? 200

  expect([await statusFor('orders:read', false), await statusFor('orders:read', true)]).toEqual([403, 200])
  expect(platform.sent('refunds')).toEqual([])
  expect(await statusFor('admin', true)).toBe(403)
  expect(platform.sent('refunds')).toMatchObject([{ id: platform.sent('checks')[2].id }])
})
