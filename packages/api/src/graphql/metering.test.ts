import { afterAll, expect, test } from 'vitest'
import { createShop } from '../../../core/src/testing/shop.ts'
import { startTestServer } from '../testing/index.ts'
import { graphql } from '../testing/transports.ts'

const server = await startTestServer()
afterAll(server.close)

async function setUp(template) {
  const shop = await createShop(server, template)
  const auth = { 'x-api-key': (await shop.run('credential.create', {})).rawKey }
  return { ...shop, ask: (query) => graphql(server, auth, query) }
}

test('a page of clients shows limits, credits and ledgers, with amounts past 32 bits', async () => {
  const limits = [{ name: 'tokens', limit: 2 ** 40, per: 'month' }]
  const { run, ask, projectEnv, check } = await setUp({ limits, monthlyCredits: 2 ** 33 })
  const { data } = await run('template.list', { projectEnv })
  const own = [{ name: 'uses', limit: 2 ** 35, per: 'total' }]
  const issued = await run('sdk.issueKey', {
    projectEnv,
    tenant: 'acme',
    templateId: data[0].id,
    limits: own,
  })
  await check({ key: issued.rawKey, cost: 2 })
  await ask(
    `mutation { creditsGrant(input: { clientId: "${issued.clientId}", amount: ${2 ** 34}, idempotencyKey: "a" }) { balance } }`,
  )

  const answer = await ask(`{ clients(first: 100) { nodes {
    prepaid cycleStart limits { name }
    template { monthlyCredits limits { name limit per } }
    limitsInForce { name remaining }
    credits(limit: 1) { balance ledger { kind amount } }
  } } key(id: "${issued.keyId}") { client { keys { limits { name limit per } limitsInForce { owner used } } } } }`)
  expect(answer.errors).toBeUndefined()
  expect(answer.data.clients.nodes).toEqual([
    {
      prepaid: true,
      cycleStart: null,
      limits: [],
      template: { monthlyCredits: 2 ** 33, limits },
      limitsInForce: [{ name: 'tokens', remaining: 2 ** 40 - 2 }],
      credits: { balance: 2 ** 33 + 2 ** 34 - 2, ledger: [{ kind: 'purchase', amount: 2 ** 34 }] },
    },
  ])
  expect(answer.data.key.client.keys).toEqual([
    {
      limits: own,
      limitsInForce: [
        { owner: 'template', used: 2 },
        { owner: 'key', used: 2 },
      ],
    },
  ])
  const nested = await ask(
    '{ clients(first: 100) { nodes { allKeys(first: 100) { nodes { limitsInForce { name } } } } } }',
  )
  expect(nested.errors[0].extensions.code).toBe('TOO_LARGE')
})

test('a client whose keys have the largest lists of limits can still be read and suspended', async () => {
  const { run, addClient } = await setUp({})
  const routes = ['/'.padEnd(170, '界')]
  const limits = Array.from({ length: 20 }, (_, n) => ({ name: `limit-${n}`, limit: 1, per: 'day', routes }))
  const { clientId, keyId } = await addClient({ limits, keys: [{ limits }] })
  await server.platform.pool`
    insert into keys overriding system value
    select (jsonb_populate_record(keys, jsonb_build_object('id', id || n, 'hash', md5(id || n) || md5(hash), 'ordinal', -n))).*
    from keys, generate_series(1, 899) as n where id = ${keyId}`
  const { keys, keyCount } = await run('client.update', { clientId, status: 'suspended' })
  expect([keyCount, keys.length < keyCount]).toEqual([900, true])
  expect((await run('key.get', { keyId })).limitsInForce).toHaveLength(40)
})
