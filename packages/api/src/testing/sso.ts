import type { TestServer } from './index.ts'

/** A browser's part in single sign-on: it keeps cookies, and goes to the provider and back. */
export function ssoBrowser(server: TestServer, provider, sessionToken?: string) {
  const cookies = new Map<string, string>(sessionToken ? [['apikee_session', sessionToken]] : [])

  async function send(url: string, init: RequestInit = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ')
    const response = await fetch(url, { ...init, redirect: 'manual', headers: { cookie, ...init.headers } })
    for (const line of response.headers.getSetCookie()) {
      const [name, value] = line.split(';')[0].split('=')
      if (value) cookies.set(name, value)
      else cookies.delete(name)
    }
    return response
  }

  async function call(name: string, input: object = {}, headers = {}) {
    const init = {
      method: 'POST',
      body: JSON.stringify(input),
      headers: { 'content-type': 'application/json', ...headers },
    }
    const { result, error } = await (await send(`${server.url}/trpc/${name}`, init)).json()
    if (error) throw Object.assign(new Error(error.message), { code: error.data.code })
    return result.data
  }

  /** Answers the callback's query. */
  const leave = async (purpose: object, claims: object, userInfo?: object): Promise<URLSearchParams> =>
    provider.authorize((await call('sso.begin', purpose)).url, claims, userInfo)

  /** Answers the page that it lands on. */
  async function comeBack(query: URLSearchParams, node = server): Promise<string> {
    const response = await send(`${node.url}/api/sso/callback?${query}`, {
      headers: { 'sec-fetch-site': 'cross-site' },
    })
    return `${response.headers.get('location')}`.replace(server.platform.publicUrl, '')
  }

  return {
    cookies,
    call,
    leave,
    comeBack,
    visit: async (purpose: object, claims: object, userInfo?: object) =>
      comeBack(await leave(purpose, claims, userInfo)),
    /** The address of the account that it is signed in to. */
    whoAmI: () =>
      call('account.get').then(
        ({ user }) => user.email,
        (error) => (error.code === 'UNAUTHENTICATED' ? undefined : Promise.reject(error)),
      ),
  }
}

export const reasonOn = (page: string) => new URL(page, 'http://host').searchParams.get('sso')
