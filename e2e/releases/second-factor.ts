import { appCode } from '../../packages/core/src/testing/second-factor.ts'
import type { TestServer } from '../support/platform.ts'
import { createShop } from '../support/shop.ts'

const ACCOUNT = { email: 'careful@example.com', password: 'the password of the careful member' }

export function post({ url }: TestServer, path: string, body: object, token?: string): Promise<Response> {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) }
  return fetch(`${url}/api/v1${path}`, { method: 'POST', headers, body: JSON.stringify(body) })
}

/** A member of another team, with a second factor and one recovery code used. */
export async function recordSecondFactor(server: TestServer) {
  async function call(path: string, body: object, token?: string) {
    const response = await post(server, path, body, token)
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`)
    return response.json()
  }
  const { rest } = await createShop(server, {}, 'Careful')
  const { link } = await rest('POST', '/invitation', { email: ACCOUNT.email, role: 'member' })
  const invited = { token: new URL(link).hash.slice(1), name: 'Careful', password: ACCOUNT.password }
  const { token } = (await call('/invitation/accept', invited)).session
  const { secret } = await call('/account/second-factor/enrol', { currentPassword: ACCOUNT.password }, token)
  const code = appCode(secret, Date.now())
  const [used, unused] = (await call('/account/second-factor/confirm', { code }, token)).recoveryCodes
  await call('/account/sign-in', { ...ACCOUNT, code: used })
  return { account: ACCOUNT, secret, used, unused }
}
