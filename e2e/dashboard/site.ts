import { createTRPCClient, httpLink } from '@trpc/client'
import type { BrowserContextOptions } from 'playwright-core'
import type { AppRouter } from '../../packages/api/src/index.ts'
import { launchBrowser } from '../support/browser.ts'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import type { Variables } from '../support/processes.ts'
import { createVisitor } from './visitor.ts'

export const PASSWORD = 'a password for the tests'
export const OWNER = { name: 'Owner', email: 'owner@example.com', password: PASSWORD, teamName: 'Shop team' }

export type Site = Awaited<ReturnType<typeof startSite>>
export type Api = ReturnType<Site['apiAs']>

/** A real `apikee serve` with an empty database, and a browser. */
export async function startSite(env: Variables = {}) {
  const databaseUrl = await createTestDatabase()
  const [server, browser] = await Promise.all([startPlatform({ databaseUrl, env }), launchBrowser()])

  /** For arranging and checking what is not under test. */
  const apiAs = (token?: string) =>
    createTRPCClient<AppRouter>({
      links: [
        httpLink({ url: `${server.url}/trpc`, headers: token ? { authorization: `Bearer ${token}` } : {} }),
      ],
    })

  return {
    server,
    databaseUrl,
    apiAs,

    /** Answers the owner's session token. */
    async setUp(): Promise<string> {
      const token = new URL(server.setupLink as string).hash.slice(1)
      return (await apiAs().account.setUp.mutate({ ...OWNER, token })).session.token
    },

    async join(api, email: string, role: string): Promise<string> {
      const { link } = await api.invitation.create.mutate({ email, role })
      const acceptance = { token: new URL(link).hash.slice(1), name: email, password: PASSWORD }
      return (await apiAs().invitation.accept.mutate(acceptance)).session?.token as string
    },

    /** A browser profile of its own, signed in if there is a token. */
    async visitor(token?: string, options: BrowserContextOptions = {}) {
      const context = await browser.newContext({
        baseURL: server.url,
        locale: 'en-US',
        viewport: { width: 1360, height: 900 },
        ...options,
      })
      if (token) await context.addCookies([{ name: 'apikee_session', value: token, url: server.url }])
      return createVisitor(await context.newPage())
    },

    async close(): Promise<void> {
      await browser.close()
      await server.close()
    },
  }
}
