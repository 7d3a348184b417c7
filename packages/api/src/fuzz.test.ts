import { operations } from '@apikee/core'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { SERVER_KEY_HEADER } from './forward-auth/request.ts'
import { openChannel } from './testing/envelopes.ts'
import { startTestServer } from './testing/index.ts'
import { buildInput, placesOf, withValue } from './testing/inputs.ts'
import { restRequest } from './testing/transports.ts'
import { createWorld } from './testing/world.ts'

/** For a longer run: FUZZ_RUNS=200 FUZZ_SEED=2 npx vitest run packages/api/src/fuzz.test.ts */
const numRuns = Number(process.env.FUZZ_RUNS ?? 10)
const seed = Number(process.env.FUZZ_SEED ?? 1)

const server = await startTestServer({ settings: { allowPrivateWebhooks: true } })
afterAll(server.close)
const readOnlyWorld = await createWorld(server)

const nested = (depth: number) => JSON.parse(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`)
const TEXTS = [
  '',
  ' ',
  '\0',
  'a\0b',
  '\ud800',
  '%',
  '_',
  '\\',
  "'; --",
  '%00',
  '__proto__',
  'constructor',
  '😀'.repeat(150),
  'é'.repeat(200),
  'x'.repeat(5000),
  'GET:::/\0',
  '10.0.0.0/33',
  '9'.repeat(30),
  '99999999999999_00000000-0000-0000-0000-000000000000',
  '00000000-0000-0000-0000-000000000000',
]
const TIMES = [
  '2027-02-30T00:00:00Z',
  '0000-01-01T00:00:00Z',
  '1970-01-01T00:00:00Z',
  '9999-12-31T23:59:59Z',
  '9999-12-31T23:59:59-23:59',
  '2027-01-01',
]
const NUMBERS = [0, -1, 1.5, 2 ** 15, 2 ** 31, 2 ** 53 - 1, 2 ** 53, 1e308, 253_402_300_799_999]
const OBJECTS = [
  {},
  { '\0': 1 },
  { a: '\ud800' },
  { constructor: null, toString: 1 },
  JSON.parse('{"__proto__":{"x":1}}'),
  nested(33),
  nested(1000),
  { a: 'x'.repeat(70_000) },
]
const anything = fc.oneof(
  fc.constantFrom(undefined, null, true, [], [null], ...TEXTS, ...NUMBERS, ...OBJECTS),
  fc.jsonValue({ maxDepth: 2 }),
)

/** Mostly values of the right type, since those get past the first check. */
function hostileFor({ type, format, minimum = 0, maximum = 1 }) {
  const byType = {
    string: format === 'date-time' ? TIMES : TEXTS,
    integer: [minimum, maximum, ...NUMBERS],
    number: NUMBERS,
    object: OBJECTS,
  }
  return byType[type]
    ? fc.oneof({ arbitrary: fc.constantFrom(...byType[type]), weight: 3 }, anything)
    : anything
}

test.each(operations.map((each, index) => [each.name, each, index] as const))(
  '%s survives hostile input',
  async (name, operation, index) => {
    const world = operation.kind === 'query' ? readOnlyWorld : await createWorld(server)
    const token = operation.permission === 'account' ? (await world.user()).session.token : world.serverKey
    const rest = server.restWith({ authorization: `Bearer ${token}`, [SERVER_KEY_HEADER]: token })
    const places = placesOf(operation)
    const changes = places.map((place) => fc.tuple(fc.constant(place.path), hostileFor(place.schema)))
    const samples =
      places.length > 0 ? fc.sample(fc.oneof(...changes), { seed: seed * 1000 + index, numRuns }) : []

    // All are built first: a request that succeeds may remove what the next one's ids are made from.
    const valid = restRequest(name, await buildInput(operation, world.ids, [['projectEnv']]))
    const requests = []
    for (const [path, value] of samples) {
      requests.push(
        restRequest(
          name,
          withValue(await buildInput(operation, world.ids, [path, ['projectEnv']]), path, value),
        ),
      )
    }
    if (valid.body)
      requests.push(...['{"a":', 'null', '['.repeat(100_000)].map((body) => ({ ...valid, body })))

    for (const { route, path, body } of [...requests, valid]) {
      const { status, body: answer } = await rest(route.method, path, body)
      // Forward auth reports the operator's mistakes as a 500 on purpose, so that no proxy admits on them.
      if (answer.error === 'PROXY_MISCONFIGURED') continue
      expect(status, `${route.method} ${path} ${JSON.stringify(body)}`.slice(0, 600)).toBeLessThan(500)
    }
  },
)

test('a damaged envelope, or one with hostile content, gets a named error or a verdict', async () => {
  const channel = await openChannel(server)
  const { serverKey, ids } = readOnlyWorld
  const content = {
    serverKey,
    sentAt: Date.now(),
    projectEnv: await ids.projectEnv(),
    checks: [{ key: await ids.key() }],
  }
  const fields = ['serverKey', 'sentAt', 'body', 'projectEnv', 'checks', 'outcomes', 'refunds', 'refusals']
  const damaged = fc.tuple(
    fc.constantFrom('v', 'epk', 'iv', 'ct'),
    fc.oneof(anything, fc.constantFrom(...[16, 22, 43].map((length) => 'A'.repeat(length)))),
  )
  const options = { seed, numRuns: numRuns * 6 }

  for (const [field, value] of fc.sample(damaged, options)) {
    const { status, body, sealed } = await channel.post('/validate', {
      ...channel.seal(content),
      [field]: value,
    })
    expect({ status, code: body.code, sealed }).toEqual({
      status: 400,
      code: 'INVALID_ENVELOPE',
      sealed: false,
    })
  }
  for (const [field, value] of fc.sample(fc.tuple(fc.constantFrom(...fields), anything), options)) {
    const { status, sealed } = await channel.post('/validate', channel.seal({ ...content, [field]: value }))
    expect({ failed: status >= 500, sealed }, field).toEqual({ failed: false, sealed: true })
  }
  for (const text of fc.sample(fc.oneof(fc.string(), fc.json({ maxDepth: 2 })), { seed, numRuns })) {
    expect((await channel.post('/validate', channel.seal(text))).status).toBeOneOf([400, 401])
  }
})
