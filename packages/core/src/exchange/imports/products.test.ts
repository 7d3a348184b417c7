import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { readKeyFile } from '../../testing/key-files.ts'

const keyOf = (name) => `legacy_${name}_4f9c1e7ab2d84c05`
const digest = (name, encoding = 'hex') => createHash('sha256').update(keyOf(name)).digest(encoding)
const read = (lines, options) =>
  readKeyFile(Array.isArray(lines) ? lines.join('\n') : JSON.stringify(lines), options)
const asked = (lines, options) =>
  read(lines, options).then(
    () => [],
    (error) => error.issues.map(({ field }) => field),
  )

describe('Unkey', () => {
  const header =
    'id,key_auth_id,hash,start,owner_id,identity_id,expires,deleted_at_m,refill_day,refill_amount,enabled,remaining_requests'
  const file = [
    header,
    `k1,ks_1,${digest('a', 'base64')},leg,acme,id_1,2027-06-01 12:00:00.000,NULL,,,1,NULL`,
    `k2,ks_1,${digest('b', 'base64')},leg,,id_2,,1780000000000,,,1,40`,
    `k3,ks_1,${digest('c', 'base64')},leg,,id_2,,,1,500,1,0`,
  ]
  const capped = [...file, `k4,ks_1,${digest('d', 'base64')},leg,acme,,,,,,1,7`]

  test('has deleted and spent keys, times in UTC, and no right that a key does not name', async () => {
    const { from, rows, warnings } = await read(file, { defaultTimeZone: 'America/Denver' })
    expect(from).toBe('unkey')
    expect(rows).toMatchObject([
      {
        hash: digest('a'),
        owner: 'acme',
        status: 'active',
        expiresAt: new Date('2027-06-01T12:00Z'),
        scopes: [],
      },
      { owner: 'id_2', status: 'revoked' },
      { status: 'disabled', isSpent: true },
    ])
    expect(warnings.join()).toMatch(/rate limits.*the keys get none/)
  })

  test('reads the uses that are left, and no answer revives a spent key', async () => {
    expect((await read(capped)).rows[3].limits).toMatchObject([{ limit: 7, per: 'total' }])
    const waived = await read(capped, { choices: [['ignore', 'remaining_requests']] })
    expect(waived.rows.map(({ status }) => status)).toEqual(['active', 'revoked', 'disabled', 'active'])
    expect(waived.warnings[0]).toBe('"remaining_requests" restricted 1 key, and does not apply here.')
    const skipped = await read(capped, { choices: [['skip', 'remaining_requests']] })
    const leftOut = 'It is left out for its "remaining_requests".'
    expect(skipped.rows.map((row) => row.status ?? row.problem)).toEqual([
      'active',
      'revoked',
      leftOut,
      leftOut,
    ])
  })

  test("asks before one API's keys open another", async () => {
    const mixed = [...file, `k5,ks_2,${digest('e', 'base64')},leg,acme,,,,,,1,`]
    expect(await asked(mixed)).toEqual(['columns.key_auth_id'])
    expect(await asked(mixed, { choices: [['skip', 'key_auth_id']] })).toEqual(['columns.key_auth_id'])
    expect(await asked(mixed, { choices: [['ignore', 'key_auth_id']] })).toEqual([])
  })
})

describe('Kong', () => {
  const item = (name, ttl) => ({
    key: keyOf(name),
    consumer: { id: 'c-9' },
    created_at: 1790000000,
    tags: null,
    ttl,
  })

  test("reads the table's ttl as the expiry", async () => {
    const { from, rows } = await read([
      'id,created_at,consumer_id,key,tags,ttl,ws_id',
      `1,2026-02-01 00:00:00+00,c-9,${digest('a')},"{a,b}",2026-03-01 00:00:00+01,w`,
    ])
    expect(from).toBe('kong')
    expect(rows).toMatchObject([{ owner: 'c-9', expiresAt: new Date('2026-02-28T23:00Z') }])
    // Kong stores keys as they are, even those that look like a hash.
    expect(rows[0].hash).not.toBe(digest('a'))
  })

  test.each([[[]], [[['owner', 'consumer.id']]]])(
    'finds the nested owner, with the choices %j',
    async (choices) => {
      const { from, rows, warnings } = await read(
        { data: [item('a', null)], next: '/key-auths?offset=x' },
        { choices },
      )
      expect([from, rows[0].owner, rows[0].expiresAt]).toEqual(['kong', 'c-9', null])
      expect(warnings.at(-1)).toMatch(/one page/)
    },
  )

  test('asks when a ttl in seconds began', async () => {
    const page = { data: [item('a', 86_400), item('b', 0)], next: null }
    expect(await asked(page)).toEqual(['ttlFrom'])
    const ends = async (ttlFrom) =>
      (await read(page, { ttlFrom })).rows.map(({ expiresAt }) => +expiresAt / 1000)
    expect(await ends('created')).toEqual([1790086400, 1790000000])
    expect(await ends('2026-12-31T12:00:00Z')).toEqual([1798804800, 1798718400])
    await expect(ends('2027-01-02')).rejects.toThrow(/^ttlFrom: .* in the past/)
  })
})

describe('Better Auth', () => {
  const header =
    'id,name,start,userId,key,refillInterval,enabled,rateLimitEnabled,rateLimitTimeWindow,rateLimitMax,remaining,permissions'
  const row = (key, limited, permissions = '') => `1,ci,leg,u1,${key},,t,${limited},60000,5,,${permissions}`

  test('has hashes under "key", and actions by resource', async () => {
    const granted = '"{""files"":[""read"",""write""],""users"":[]}"'
    const { from, rows } = await read([
      header,
      row(digest('a', 'base64url'), 'f', granted),
      row(digest('b', 'base64url'), 'f'),
    ])
    expect(from).toBe('better-auth')
    expect(rows).toMatchObject([{ hash: digest('a'), scopes: ['files:read', 'files:write'] }, { scopes: [] }])
  })

  test('asks about a second configuration, and can keep the default one', async () => {
    const fileOf = (...ids) => ['key,referenceId,configId', ...ids.map((id, at) => `${digest(at)},u1,${id}`)]
    expect(await asked(fileOf('', 'default'))).toEqual([])
    await expect(read(fileOf('', 'public'))).rejects.toThrow('skip=configId')
    const { rows } = await read(fileOf('public', 'default', ''), { choices: [['skip', 'configId']] })
    expect(rows.map((row) => row.status ?? row.problem)).toEqual([
      'It is left out for its "configId".',
      'active',
      'active',
    ])
  })

  test('asks about a rate limit that is on, and grants nothing without the permissions', async () => {
    const file = [header, row(keyOf('unhashed'), 't', '"{""files"":[""read""]}"')]
    expect(await asked(file)).toEqual(['columns.rateLimitMax'])
    const choices = [
      ['ignore', 'rateLimitMax'],
      ['ignore', 'permissions'],
    ]
    expect((await read(file, { choices })).rows).toMatchObject([{ hash: digest('unhashed'), scopes: [] }])
  })
})

test('Sanctum keeps owners of different models apart, and each id with its token', async () => {
  const { from, rows } = await read([
    'id\ttokenable_type\ttokenable_id\ttoken\tabilities\texpires_at',
    `41\tApp\\\\Models\\\\User\t3\t${digest('a')}\t["orders\\/read"]\tNULL`,
    `42\tApp\\Models\\Team\t3\t${digest('b')}\t[]\t2027-03-01 08:00:00`,
  ])
  expect(from).toBe('sanctum')
  expect(rows).toMatchObject([
    { hash: digest('a'), owner: 'App\\Models\\User:3', ownerName: 'User 3', scopes: ['orders/read'] },
    { owner: 'App\\Models\\Team:3', scopes: [], keyPrefix: expect.stringMatching(/^42\|/) },
  ])
})

test('Django REST framework refuses an inactive user, and a file that cannot tell says so', async () => {
  const row = `${'9f'.repeat(20)},2026-01-01 00:00:00+00,12`
  expect(await read(['key,created,user_id', row])).toMatchObject({
    from: 'drf',
    warnings: [expect.stringContaining('is_active')],
  })
  expect(await read(['key,created,user_id,is_active', `${row},f`])).toMatchObject({
    from: 'drf',
    warnings: [],
    rows: [{ owner: '12', status: 'disabled' }],
  })
  expect((await read(['key,created,user_id,notes', row])).from).toBe('drf')
  expect((await read(['key,created,user_id,plan', row])).from).toBe(null)
})

describe('AWS API Gateway', () => {
  test("reads a list in single quotes, and takes each key's plan for its template", async () => {
    const file = [
      'UsageplanIds,Name,key,Enabled',
      `'aa11,bb22',acme,${keyOf('a')},false`,
      `bb22,globex,${keyOf('b')}`,
    ]
    expect(await asked(file)).toEqual(['columns.UsageplanIds'])
    expect(await read(file, { isTemplate: (name) => name === 'bb22' })).toMatchObject({
      from: 'aws',
      rows: [
        { owner: 'acme', templates: ['aa11', 'bb22'], status: 'disabled' },
        { owner: 'globex', templates: ['bb22'], status: 'active' },
      ],
    })
    expect((await read(file, { choices: [['ignore', 'usageplanids']] })).rows).toMatchObject([
      { templates: [] },
      { templates: [] },
    ])
  })

  test.each([[[]], [[['ignore', 'UsagePlanIds']]]])(
    'disables a key without a plan, with the choices %j',
    async (choices) => {
      const cells = [',bb22', ',', ",''", ',[]', '']
      const file = ['Name,key,UsagePlanIds', ...cells.map((cell, at) => `acme,${keyOf(at)}${cell}`)]
      const { rows } = await read(file, { choices, isTemplate: () => true })
      expect(rows.map(({ status }) => status)).toEqual(['active', ...Array(4).fill('disabled')])
    },
  )

  test('reads get-api-keys, whose items leave out what is empty', async () => {
    const items = [
      { id: 'x1', value: keyOf('a'), name: 'acme', enabled: true, createdDate: 1790000000, stageKeys: [] },
      { id: 'x2', value: keyOf('b'), name: 'ci', customerId: 'globex', enabled: false },
    ]
    expect((await read({ items })).rows).toMatchObject([
      { owner: 'acme' },
      { owner: 'globex', status: 'disabled' },
    ])
  })

  test('takes a name for the owner only when it is told to, or sure', async () => {
    const file = ['Key,name', `${keyOf('a')},acme`]
    await expect(read(file)).rejects.toThrow(/no column for the owner/)
    expect((await read(file, { from: 'aws' })).rows).toMatchObject([{ owner: 'acme' }])
  })
})

describe('LiteLLM', () => {
  const header =
    'token,key_name,key_alias,soft_budget_cooldown,spend,expires,models,user_id,team_id,permissions,metadata,blocked,rpm_limit,max_budget,budget_duration,allowed_routes,organization_id'
  const file = [
    header,
    `${digest('a')},sk-...4c05,ci,f,1.5,,{},ann,red,{},{},,,,,{},`,
    `${digest('b')},sk-...4c05,,f,0,,{all-proxy-models},,red,{},{},t,,,30d,{},org`,
    `${digest('c')},sk-...4c05,,f,10.2,,{},,,{},{},,,10,,{},org`,
  ]

  test('falls back from the user to the team to the organization, and stops a key that is over budget', async () => {
    expect(await read(file)).toMatchObject({
      from: 'litellm',
      rows: [
        { hash: digest('a'), owner: 'ann', name: 'ci', scopes: ['*'], status: 'active' },
        { owner: 'red', name: null, status: 'disabled' },
        { owner: 'org', isSpent: true },
      ],
    })
  })

  test.each(['max_budget', 'rpm_limit', 'tpm_limit', 'max_parallel_requests'])(
    'stops a key whose %s is 0, whatever the answer',
    async (cap) => {
      const cells = ['0,0', ',0.0', '0,-1', '0,5', '0,']
      const lines = [
        `token,key_name,user_id,spend,${cap}`,
        ...cells.map((each, at) => `${digest(at)},,ann,${each}`),
      ]
      const { rows } = await read(lines, { choices: [['ignore', cap]] })
      expect(rows.map(({ status }) => status)).toEqual([
        'disabled',
        'disabled',
        'disabled',
        'active',
        'active',
      ])
    },
  )

  test('warns that, with models read as scopes, a key for all models gets none of them', async () => {
    const lines = [...file, ...['{gpt-4o}', '{*}'].map((models, at) => `${digest(at)},,,f,1,,${models},ann`)]
    await expect(read(lines)).rejects.toThrow(/an empty cell would grant nothing.*scopes=models/)
    const { rows, warnings } = await read(lines, { choices: [['scopes', 'models']] })
    expect(rows.map(({ scopes }) => scopes.join())).toEqual(['', 'all-proxy-models', '', 'gpt-4o', '*'])
    expect(warnings[0]).toMatch(/^"models" is empty.* for 3 keys.* write \*/)
  })

  test('asks about every restriction at once', async () => {
    const row = `${digest('d')},,,f,1,,{gpt-4o},ann,,{},"{""allowed_ips"":[""192.0.2.1""]}",,60,10,,{},`
    expect(await asked([...file, row])).toEqual(
      ['models', 'metadata.allowed_ips', 'max_budget'].map((header) => `columns.${header}`),
    )
  })

  test('is read like any other file when the user says that it is none', async () => {
    expect(await asked(file, { from: 'generic' })).toEqual(['keyFormat'])
  })
})
