import { portalOperations } from '@apikee/core'
import type { TestServer } from './index.ts'

/** One call as the portal's page makes it. `verb` is what follows `portal.`, or another operation's whole name. */
export async function callPortal(
  server: Pick<TestServer, 'url'>,
  verb: string,
  input: object,
  headers: object,
) {
  const name = verb.includes('.') ? verb : `portal.${verb}`
  const isQuery = portalOperations.find((each) => each.name === name)?.kind === 'query'
  const url = `${server.url}/portal/trpc/${name}`
  const json = JSON.stringify(input)
  const response = await (isQuery
    ? fetch(`${url}?input=${encodeURIComponent(json)}`, { headers: { ...headers } })
    : fetch(url, { method: 'POST', body: json, headers: { 'content-type': 'application/json', ...headers } }))
  const { result, error } = await response.json()
  if (error) throw Object.assign(new Error(error.message), error.data)
  return { data: result.data, setCookie: response.headers.get('set-cookie') ?? '' }
}

/** Opens a link, and answers a function that calls with its session. */
export async function openPortal(server: Pick<TestServer, 'url'>, link: string, headers: object = {}) {
  const { setCookie } = await callPortal(server, 'open', { token: new URL(link).hash.slice(1) }, headers)
  const cookie = setCookie.split(';')[0] as string
  const call = async (verb: string, input = {}, more = {}) =>
    (await callPortal(server, verb, input, { cookie, ...more })).data
  return Object.assign(call, { cookie, setCookie, token: cookie.split('=')[1] as string })
}

/** A new team with one environment, and a way to add clients who have the portal open. */
export async function createPortalShop(server: TestServer) {
  const team = await server.createTeam()
  const { run } = team
  await run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'live' }] })

  async function addCustomer(fields: object = {}, options: object = {}) {
    const defaults = { name: 'Acme', type: 'company' as const, keys: [{ name: 'First', scopes: ['read'] }] }
    const { id: clientId, keys } = await run('client.create', { ...defaults, ...fields })
    const link = async (more: object = {}) =>
      (await run('client.portalLink', { clientId, manageKeys: true, ...options, ...more })).url
    const visit = async (more?: object) => openPortal(server, await link(more))
    return { clientId, keys, keyId: keys[0]?.id, key: keys[0]?.rawKey, link, visit, portal: await visit() }
  }

  /** Each check's reason, or `OK`. */
  const check = async (...checks: object[]) =>
    (await run('validation.batch', { checks } as never)).verdicts.map(({ reason }) => reason ?? 'OK')

  return { ...team, addCustomer, check }
}
