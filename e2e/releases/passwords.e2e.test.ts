import { verifyPassword } from 'better-auth/crypto'
import { expect, test } from 'vitest'
import { hashPassword } from '../../packages/core/src/identity/accounts/password-hash.ts'

// A node of release 0.1.0, which may share the database, checks passwords with this function.
test.each(['correct horse: battery staple', '\ufb01ve cafe\u0301s, пароль 🔑'])(
  'release 0.1.0 verifies a new hash of "%s"',
  async (password) => {
    const hash = await hashPassword(password)
    expect(await verifyPassword({ hash, password })).toBe(true)
    expect(await verifyPassword({ hash, password: `${password}!` })).toBe(false)
  },
)
