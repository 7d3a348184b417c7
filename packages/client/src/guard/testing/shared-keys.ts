import { expect, it, onTestFinished, vi } from 'vitest'
import { type Framework, start } from './app.ts'

export function sharedKeyCases(framework: Framework): void {
  const store = { getVersions: async () => ['new-secret', 'old-secret'] }
  const shared = (options) => ({ shared: { secretName: 'ACCESS_KEY', store, ...options } })

  it.each([
    ['header', { header: 'X-Key' }, [200, 401, 200, 200, 401]],
    ['query parameter', { query: 'code' }, [401, 200, 200, 401, 200]],
    ['header and query parameter', { header: 'X-Key', query: 'code' }, [401, 401, 200, 401, 401]],
  ])('takes any version of a shared key from the %s', async (_name, options, statuses) => {
    const app = await start(framework, { app: [shared(options)] })
    const calls = [
      { headers: { 'x-key': 'old-secret' } },
      { query: 'code=new-secret' },
      { headers: { 'x-key': 'new-secret' }, query: 'code=new-secret' },
      { headers: { 'x-key': 'new-secret' }, query: 'code=new-secre' },
      { headers: { 'x-key': 'new-secrets' }, query: 'code=old-secret' },
    ]
    const replies = await Promise.all(calls.map((call) => app.order(call)))
    expect(replies.map((reply) => reply.status)).toEqual(statuses)
    expect(app.handled).toHaveLength(statuses.filter((status) => status === 200).length)
  })

  it('reads a shared key from the environment, and answers 500 while it is unset', async () => {
    onTestFinished(() => vi.unstubAllEnvs())
    const onError = vi.fn()
    const app = await start(framework, { route: [shared({ store: undefined, onError })] })
    for (const key of ['', 'undefined']) {
      expect(await app.order({ key })).toMatchObject({ status: 500, body: { error: 'SECRET_UNAVAILABLE' } })
    }
    expect(onError.mock.calls[0][0].message).toContain('ACCESS_KEY')
    vi.stubEnv('ACCESS_KEY', 'from-the-environment\n')
    expect((await app.order({ key: 'from-the-environment' })).status).toBe(200)
    expect(await app.order({ key: 'wrong' })).toMatchObject({ status: 401, body: { error: 'INVALID_KEY' } })
  })

  it('emits security events without the key in them', async () => {
    const events = []
    const onSecurityEvent = (event) => events.push(event)
    const app = await start(framework, { app: [shared({ query: 'code', onSecurityEvent })] })
    for (const query of ['code=new-secret', 'code=wrong-secret', 'other=1']) await app.order({ query })
    expect(events.map((event) => event.type)).toEqual(['accepted', 'invalid', 'missing'])
    expect(JSON.stringify(events)).not.toContain('-secret')
  })

  if (framework.rpc) return

  it('exempts paths from a shared key', async () => {
    const app = await start(framework, { app: [shared({ excludePaths: ['/health'] })] })
    expect((await app.send('/health')).status).toBe(200)
    expect((await app.send('/healthcare')).status).toBe(401)
  })
}
