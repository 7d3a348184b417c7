import fc from 'fast-check'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { createTestPlatform, type Run, type TestPlatform } from '../../../testing/index.ts'
import { deliverDue } from '../deliver.ts'
import { fanOutEvents } from '../fan-out.ts'
import { DELIVERY_TYPES } from '../schema.ts'
import { type Receiver, startReceiver } from '../testing.ts'
import { slackMessage } from './message.ts'

const projectEnv = 'shop-production'

describe('a message', () => {
  const at = new Date('2027-02-10T09:30:00Z')
  const render = (type, data) => slackMessage({ type, at, data }, projectEnv, 'https://keys.test')
  const client = { clientId: 'c1', tenant: 'acme' }
  const key = { ...client, name: 'CI', keySuffix: 'x7Qp', expiresAt: '2027-02-17T00:00:00.000Z' }
  const quota = {
    ...client,
    name: 'day',
    owner: 'client',
    window: 'day',
    limit: 5000,
    resetsAt: '2027-02-11T00:00:00.000Z',
  }
  const fraud = {
    rule: 'reputation',
    evidence: 'It guessed.',
    addresses: ['192.0.2.1'],
    blockedUntil: at.toISOString(),
  }

  test('has a title, the details as plain text, the time and a link', () => {
    const details = 'The balance of “acme” is 1,200.'
    const when = '<!date^1802251800^{date_short_pretty} {time}|2027-02-10T09:30:00.000Z>'
    expect(render('credits.low', { ...client, balance: 1200 })).toMatchObject({
      text: `Credits are low in shop-production. ${details}`,
      mrkdwn: false,
      blocks: [
        { type: 'section', text: { type: 'mrkdwn', text: '*Credits are low*' } },
        { type: 'section', text: { type: 'plain_text', text: details, emoji: false } },
        {
          type: 'context',
          elements: [
            { type: 'plain_text', text: projectEnv },
            { text: `${when} · <https://keys.test/env/shop-production/clients/c1|Open in Apikee>` },
          ],
        },
      ],
    })
  })

  test.each([
    ['key.created', key, 'The key “CI” (…x7Qp) of “acme” was created.'],
    [
      'key.created',
      { ...key, name: `apikee_${'a'.repeat(40)}` },
      'The key “[redacted]” (…x7Qp) of “acme” was created.',
    ],
    ['key.revoked', { ...key, name: null, tenant: undefined }, 'The key (…x7Qp) of a client was revoked.'],
    [
      'key.renamed',
      { ...key, by: 'customer' },
      'The key “CI” (…x7Qp) of “acme” was given this name by the customer, in the portal.',
    ],
    ['key.expiring', key, 'The key “CI” (…x7Qp) of “acme” expires at 2027-02-17 00:00 UTC.'],
    [
      'quota.warning',
      { ...quota, percent: 80, used: 4000 },
      'Use by “acme” has reached 80% of the limit: 4,000 of 5,000 per day. It resets at 2027-02-11 00:00 UTC.',
    ],
    [
      'quota.exhausted',
      { ...quota, owner: 'key', name: 'trial', window: 'total', resetsAt: null, percent: 100, used: 5000 },
      'Use by a key of “acme” has reached 100% of the limit “trial”: 5,000 of 5,000 in all. Further requests are refused.',
    ],
    [
      'quota.exhausted',
      { ...quota, owner: 'environment', soft: true, resetsAt: null, percent: 120, used: 6000 },
      'Use by all clients together has reached 120% of the limit: 6,000 of 5,000 per day. It is soft, so requests go on.',
    ],
    ['credits.exhausted', { ...client, balance: -3 }, 'The balance of “acme” is -3.'],
    ['fraud.alert', fraud, 'It guessed. Seen from 192.0.2.1. It is blocked until 2027-02-10 09:30 UTC.'],
    [
      'fraud.alert',
      { ...client, keyId: 'k', rule: 'spread', evidence: 'It leaked.', addresses: [...'abcde'] },
      'It concerns a key of “acme”. It leaked. Seen from a, b, c and 2 more. This alert blocked nothing.',
    ],
    ['webhook.test', { webhookId: 'w' }, 'Apikee can post to this channel.'],
  ])('of %s reads as a sentence (%#)', (type, data, details) => {
    expect(render(type, data).blocks[1].text.text).toBe(details)
  })

  test("lets no user's text mention, link, mark up, break a line or pass Slack's limits", () => {
    const tricks = [
      '<!channel>',
      '@here',
      '<@U1>',
      '<https://evil.test|x>',
      'https://evil.test',
      '*b*',
      '`',
      '\n',
      '\u202e',
      '\ud83d',
      '🔑',
      '&'.repeat(4000),
    ]
    const texts = fc
      .array(fc.constantFrom(...tricks), { minLength: 1, maxLength: 5 })
      .map((parts) => parts.join(' '))
    const dataWith = (text) => ({
      ...key,
      ...quota,
      ...fraud,
      keyId: 'k',
      tenant: text,
      name: text,
      keySuffix: text,
      evidence: text,
      addresses: Array(50).fill(text),
    })
    const markedUp = ({ blocks }) => [blocks[0], blocks[2]]
    const holds = (type, given) => {
      const message = render(type, dataWith(given))
      for (const text of [message.text, message.blocks[1].text.text]) {
        expect(text).not.toMatch(/[<>\n\u202e\p{Cs}]|@here|:\/\/|&(?!amp;|lt;|gt;)/u)
        expect(text.length).toBeLessThanOrEqual(3000)
      }
      expect(markedUp(message)).toEqual(markedUp(render(type, dataWith('harmless'))))
    }
    const examples = DELIVERY_TYPES.map((type) => [type, tricks.at(-1)])
    fc.assert(fc.property(fc.constantFrom(...DELIVERY_TYPES), texts, holds), {
      seed: 1,
      numRuns: 300,
      examples,
    })
  })
})

describe('a Slack webhook', () => {
  const TOKEN = 'tokenOfTheChannel'
  const path = `/services/T000/B000/${TOKEN}`
  let home: TestPlatform
  let slack: Receiver
  let run: Run
  let clientId: string
  let origin: string
  beforeAll(async () => {
    home = await createTestPlatform()
  })
  afterAll(() => home.close())
  beforeEach(async () => {
    await home.platform.pool`delete from webhooks`
    slack = await startReceiver()
    origin = `http://slack.test:${slack.port}`
    run = (await home.createTeam()).run
    await run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production' }] })
    clientId = (await run('client.create', { projectEnv, name: 'acme', type: 'company', keys: [] })).id
  })
  afterEach(() => slack.close())

  const create = (fields = {}) =>
    run('webhook.create', { projectEnv, url: origin + path, format: 'slack', ...fields })
  const deliveries = async (webhookId) => (await run('webhook.listDeliveries', { webhookId })).data
  async function pump(afterMs = 0) {
    home.clock.advance(afterMs)
    await fanOutEvents.run(home.platform)
    await deliverDue(home.platform, {
      resolve: async () => ['127.0.0.1'],
      allowPrivate: true,
      timeoutMs: 30_000,
    })
    return slack.calls.length
  }

  test('posts one message a second', async () => {
    await create()
    for (const name of ['<!channel>', 'Second', 'Third']) {
      await run('key.create', { clientId, name })
      home.clock.advance(1)
    }
    expect([await pump(), await pump(999), await pump(1), await pump(1000)]).toEqual([1, 1, 2, 3])
    expect(slack.calls[0].path).toBe(path)
    expect(JSON.parse(slack.calls[0].body).text).toMatch(
      /^Key created in shop-production. The key “&lt;!channel&gt;” \(….+\) of “acme” was created.$/,
    )
  })

  test('waits as a whole for as long as a 429 asks, and spends no retry on it', async () => {
    const { id } = await create()
    for (const name of ['First', 'Second']) {
      await run('key.create', { clientId, name })
      home.clock.advance(1)
    }
    slack.answer = (response) => response.writeHead(429, { 'retry-after': '600' }).end('rate_limited')
    const { failed } = home.platform.metrics.webhookAttempts
    expect([await pump(), await pump(599_000)]).toEqual([1, 1])
    expect(home.platform.metrics.webhookAttempts.failed).toBe(failed + 1)
    for (let calls = 2; calls <= 12; calls++) expect(await pump(700_000)).toBe(calls)

    slack.answer = (response) => response.end('ok')
    expect([await pump(700_000), await pump(1000)]).toEqual([13, 14])
    expect(slack.calls.slice(-2).map(({ body }) => /First|Second/.exec(body)[0])).toEqual(['First', 'Second'])
    expect((await deliveries(id)).map(({ status }) => status)).toEqual(['delivered', 'delivered'])
  })

  test('keeps its URL out of answers, tables and the audit log, even when the receiver quotes it', async () => {
    const created = await create()
    const webhookId = created.id
    slack.answer = (response, call) => response.writeHead(404).end(`Cannot POST ${call.path}`)
    await run('webhook.sendTest', { webhookId })
    await pump()
    const [delivery] = await deliveries(webhookId)
    expect(delivery.attempts[0].responseBody).toBe('Cannot POST /services/T000/B000/[redacted]')
    expect(created).toMatchObject({ format: 'slack', url: `${origin}/…` })
    const seen = [
      created,
      await run('webhook.update', { webhookId, url: `${origin}${path}2` }),
      await run('webhook.list', { projectEnv }),
      await run('webhook.get', { webhookId }),
      await home.platform.pool`select * from webhooks`,
      await run('webhook.delete', { webhookId }),
      await run('audit.list'),
    ]
    expect(JSON.stringify(seen)).not.toContain(TOKEN)
    expect(JSON.stringify(seen)).not.toContain('sealedUrl')
  })

  test('keeps its URL when what was read is sent back, and starts afresh at a new one', async () => {
    const { id: webhookId, url, format } = await create()
    slack.answer = (response) => response.writeHead(429).end()
    expect(await run('webhook.update', { webhookId, url, format })).toMatchObject({ url })
    await run('webhook.sendTest', { webhookId })
    await pump()
    expect((await run('webhook.update', { webhookId, url })).failingSince).not.toBeNull()
    expect((await run('webhook.update', { webhookId, url: `${origin}/other` })).failingSince).toBeNull()
    await run('webhook.sendTest', { webhookId })
    await pump()
    expect(slack.calls.map((call) => call.path)).toEqual([path, '/other'])
  })

  test('is no default; becoming one hides the URL, and ceasing to be one needs a URL', async () => {
    const { id: webhookId, format } = await create({ format: undefined })
    expect(format).toBe('standard')
    const { url } = await run('webhook.update', { webhookId, format: 'slack' })
    expect(url).toBe(`${origin}/…`)
    await expect(run('webhook.update', { webhookId, format })).rejects.toThrow('give the whole URL')
    await expect(create({ url })).rejects.toThrow('give the whole URL')
    await expect(create({ url: 'http://localhost/hook' })).rejects.toThrow('private or reserved')

    await run('webhook.update', { webhookId, format, url: `${origin}/own` })
    await run('webhook.sendTest', { webhookId })
    await pump()
    expect(slack.calls.map((call) => [call.path, JSON.parse(call.body).type])).toEqual([
      ['/own', 'webhook.test'],
    ])
  })
})
