import { describe, expect, test } from 'vitest'
import { readKeyFile } from '../../testing/key-files.ts'

const KEY = 'legacy_4f9c1e7ab2d84c05'
const withCells = (headers, cells, options) =>
  readKeyFile(`key;owner;${headers}\n${KEY};acme;${cells}`, options)
const rowWith = async (...given) => (await withCells(...given)).rows[0]
const pairs = (text) =>
  text
    .trim()
    .split(/\s*\n\s*|, /)
    .map((pair) => pair.split(/=(.*)/, 2))

describe('a column that is not read', () => {
  test.each(
    Object.entries({
      end: `expires_in=3600, is_expired=true, archivedAt=2026-01-01, lockedUntil=2030-01-01, approved=false
        subscription_status=past_due, end_time=2026-01-01, revoked_by=ann, livemode=false, Zustand=revoked`,
      cap: `rate_limit=60, ratelimitmax=0, dailyQuota=10, credits=5, max_uses=1, rpm=0, single_use=true
        remaining=2.5, remaining=-1, requests_per_day=100`,
      narrow: `allowed_ips=192.0.2.1, ipWhiteList=192.0.2.1, ip_blocklist=192.0.2.1, role=viewer, read_only=1
        can_write=false, access=none, referrers=a.example, environment=test, type=read-only, api_scopes=read`,
    }).flatMap(([effect, text]) => pairs(text).map((pair) => [...pair, effect])),
  )('stops the import: %s of %s may %s a key', async (header, cell, effect) => {
    await expect(withCells(header, cell)).rejects.toThrow(`has a column "${header}" that may ${effect}`)
    const { rows, warnings } = await withCells(header, cell, { choices: [['ignore', header]] })
    expect([rows[0].status, warnings.length]).toEqual(['active', 1])
    expect((await rowWith(header, cell, { choices: [['skip', header]] })).problem).toMatch(/left out/)
  })

  test.each(
    pairs(`rate_limit=, rate_limit=unlimited, allowed_ips=[], allowed_ips=NULL, read_only=false, archived=0
      approved=yes, payment_status=ok, can_write=true, environment=production, last_used_ip=192.0.2.1
      last_active=2026-01-01, created_by=ann, description_text=limit, zip=1234, tokenable_type=User, meta={"tier":"gold","ttl":null}`),
  )('holds nothing up: %s of %j', async (header, cell) => {
    expect(await withCells(header, cell)).toMatchObject({ rows: [{ status: 'active' }], warnings: [] })
  })

  test('is not asked about for a key that is dead, or beside the column that it explains', async () => {
    expect(await rowWith('quota;revoked_at', '5;2026-01-01')).toMatchObject({ status: 'revoked' })
    expect(await rowWith('disabled;disabled_reason', '1;unpaid')).toMatchObject({ status: 'disabled' })
    expect(await rowWith('expires_at;expires_in', '2027-02-01;60')).toMatchObject({ status: 'active' })
    await expect(withCells('expires_at;expires_in', ';60')).rejects.toThrow(/"expires_in"/)
    await expect(withCells('expires_at;expired', '2030-01-01;true')).rejects.toThrow(/"expired"/)
    await expect(withCells('scopes;permissions', 'read;write')).rejects.toThrow(/"permissions"/)
  })

  test.each([
    ['roles', /scopes=roles/],
    ['allowed_models', /scopes=allowed_models/],
    ...['ip_whitelist', 'ipwhitelist', 'allowedIps', 'ip_access'].map((header) => [
      header,
      /^(?!.*scopes).*allow-list/,
    ]),
    ...['denied_routes', 'model_blocklist', 'origins', 'read_only', 'permission_id'].map((header) => [
      header,
      /^(?!.*scopes).*ignore=/,
    ]),
  ])('is offered as scopes only if it may list grants: %s', async (header, advice) => {
    await expect(withCells(header, 'some')).rejects.toThrow(advice)
  })

  test('can be answered by its number when its header cannot be quoted', async () => {
    await expect(withCells('limit_1_of_2_for_2027', '5')).rejects.toThrow(/ignore=column 3 /)
    expect(await rowWith('limit_1_of_2_for_2027', '5', { choices: [['ignore', 'column 3']] })).toMatchObject({
      owner: 'acme',
    })
  })

  test('may be nested without end', async () => {
    const cell = `{"quota":${'['.repeat(50_000)}${']'.repeat(50_000)}}`
    await expect(withCells('limits', cell)).rejects.toThrow(/"limits" that may cap/)
    expect(await rowWith('notes', cell)).toMatchObject({ owner: 'acme' })
  })

  test('is searched inside objects, the owner included', async () => {
    const item = { key: KEY, user: { id: 7, is_active: false }, meta: { api: { quota: 5 } } }
    const read = (choices) => readKeyFile(JSON.stringify([item]), { choices })
    await expect(read([])).rejects.toMatchObject({
      issues: [{ field: 'columns.meta.api.quota' }, { field: 'columns.user.is_active' }],
    })
    const { rows } = await read([
      ['enabled', 'user.is_active'],
      ['ignore', 'meta.api.quota'],
    ])
    expect(rows).toMatchObject([{ owner: '7', status: 'disabled' }])
  })
})

describe('what is read', () => {
  test.each([
    ['allowed_scopes', 'read', { scopes: ['read'] }],
    ['permissions', '{"read":true,"write":false,"files":{"list":true}}', { scopes: ['read', 'files:list'] }],
    ['permissions', '"""{\\""files\\"":[\\""read\\""]}"""', { scopes: ['files:read'] }],
    ['expires_at;valid_until', '2030-01-01;2028-01-01', { expiresAt: new Date('2028-01-01') }],
    ['ttl', '1830211200', { expiresAt: new Date('2027-12-31') }],
    ['valid_from', '2028-01-01', { notBefore: new Date('2028-01-01') }],
    ['valid_from', 'soon', { problem: expect.stringContaining('The start is no date') }],
    ['uses;max_uses', '3;3', { status: 'disabled', isSpent: true }],
    ['spend;max_budget', '$1,250.75;1,200', { isSpent: true }],
    ['spend;max_budget', '1.250,75;1200,5', { isSpent: true }],
    ['spend;max_budget', '0;0', { isSpent: true }],
    ['enabled;remaining', '1E+00;0,0', { isSpent: true }],
  ])('%s of %s', async (headers, cells, expected) => {
    expect(await rowWith(headers, cells)).toMatchObject(expected)
  })

  test('three decimals are not taken for thousands', async () => {
    const row = await rowWith('spend;max_budget', '1.234;10', { choices: [['ignore', 'max_budget']] })
    expect(row).toMatchObject({ status: 'active' })
  })

  test('a dotted path reaches into JSON in a cell, and a wrong one is named as such', async () => {
    const meta = '{"org":{"id":12345678901234567891}}'
    expect(await rowWith('meta', meta, { choices: [['owner', 'meta.org.id']] })).toMatchObject({
      owner: '12345678901234567891',
    })
    for (const path of ['meta.team', 'nowhere']) {
      await expect(withCells('meta', meta, { choices: [['owner', path]] })).rejects.toThrow(
        /no column by the name given for owner/,
      )
    }
  })

  test('owners fall back in order, and serial ids from two tables stay apart', async () => {
    const owners = async (header, rows, choices = []) => {
      const lines = rows.map((row, place) => `${KEY}${place},${row}`)
      return (await readKeyFile([`key,${header}`, ...lines].join('\n'), { choices })).rows.map(
        ({ owner }) => owner,
      )
    }
    expect(await owners('user_id,org_id', ['1,7.0', '7,', 'ann,'])).toEqual(['7', 'user:7', 'ann'])
    expect(
      await owners(
        'a,b',
        ['x,y', 'x,'],
        [
          ['owner', 'b'],
          ['owner', 'a'],
        ],
      ),
    ).toEqual(['y', 'x'])
    expect(await owners('owner_id,owner_type', ['7,User', '7,Team'])).toEqual(['User:7', 'Team:7'])
  })
})
