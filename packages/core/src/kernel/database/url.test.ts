import postgres from 'postgres'
import { expect, test } from 'vitest'
import { createTestDatabase } from '../../testing/databases.ts'
import { openPool } from './connect.ts'
import { parseDatabaseUrl } from './url.ts'

const BASE = 'postgres://me:hunter2@db/apikee'
const FILE = import.meta.filename
const driverOptions = (query) => postgres(parseDatabaseUrl(`${BASE}?${query}`).forDriver).options

test.each([
  ['postgresql://me:hunter2@one,two:6432,[::1]:5433/apikee', 'one:5432,two:6432,[::1]:5433'],
  ['postgres://me:hun@ter2@[2001:db8::1],[2001:db8::2]/apikee', '[2001:db8::1]:5432,[2001:db8::2]:5432'],
  ['postgres:///apikee?host=one,two&port=1,2&user=me&password=hunter2', 'one:1,two:2'],
  ['postgres://me@/apikee?host=/run/postgresql', '/run/postgresql:5432'],
])('%s is printed with its hosts and without its password', (url, hosts) => {
  expect(parseDatabaseUrl(url).label).toBe(`postgres://me@${hosts}/apikee`)
})

test.each([
  ['mysql://me:hunter2@db/x', 'must look like'],
  ['postgres://me:hunter2#@db/x', 'must look like'],
  ['postgres://me:12/hunter2@db/x', 'must look like'],
  ['postgres://me:12?hunter2@db/x', 'must look like'],
  ['postgres://me:hunter2@one,two:99999/x', 'must look like'],
  ['postgres://me:hunter2@::1/x', 'brackets'],
  ['postgres://me:hunter2@one,%2Frun/x', 'Unix socket'],
  [`${BASE}?host=a,b&port=1,2,3`, '3 port numbers to 2 hosts'],
  [`${BASE}?schema=billing`, 'search_path'],
  [`${BASE}?target_session_attrs=standby`, 'only the primary'],
  [`${BASE}?sslMode=require`, 'use sslmode'],
  [`${BASE}?sslmode=required`, 'It takes disable'],
  [`${BASE}?sslcrl=crl.pem`, 'revoked certificates'],
  [`${BASE}?sslpassword=hunter2`, 'unencrypted PEM'],
  [`${BASE}?sslcert=${FILE}`, 'sslrootcert'],
  [`${BASE}?sslrootcert=/nowhere/ca.pem`, 'ENOENT: /nowhere/ca.pem'],
  [`${BASE}?gssencmode=require`, 'Kerberos'],
  [`${BASE}?ssl_min_protocol_version=TLSv1.3`, '--tls-min-v1.3'],
  [`${BASE}?channel_binding=yes`, 'channel_binding'],
  [`${BASE}?connect_timeout=soon`, 'seconds'],
])('%s is refused with a remedy', (url, words) => {
  expect(() => parseDatabaseUrl(url)).toThrow(words)
  expect(() => parseDatabaseUrl(url)).not.toThrow('hunter2')
})

test('what a URL asks of TLS reaches the driver', () => {
  expect(driverOptions('sslmode=require&channel_binding=require')).toMatchObject({
    ssl: 'require',
    channel_binding: 'require',
  })
  expect(driverOptions('sslmode=require&sslaccept=strict').ssl).toBe('verify-full')
  expect(driverOptions('ssl=true').ssl).toBe('verify-full')
  expect(driverOptions('sslmode=no-verify').ssl).toBe('require')
  expect(Object.keys(driverOptions(`sslmode=verify-full&sslrootcert=${FILE}`).ssl)).toEqual(['ca'])
  expect(Object.keys(driverOptions(`sslmode=verify-ca&sslcert=${FILE}&sslkey=${FILE}`).ssl)).toEqual([
    'cert',
    'key',
  ])
})

test('a URL that was written for another client connects, and its settings apply', async () => {
  const url =
    `${await createTestDatabase()}?pgbouncer=true&schema=public&connection_limit=1&pool_timeout=0` +
    '&supa=base-pooler.x&target_session_attrs=any&connect_timeout=15&options=-c%20work_mem%3D5MB'
  expect(parseDatabaseUrl(url)).toMatchObject({
    isPooled: true,
    connectTimeout: 15,
    warnings: [expect.stringContaining('APIKEE_DATABASE_POOL_SIZE'), expect.stringContaining('pool_timeout')],
  })
  const pool = openPool(url, { size: 1, queryTimeout: 0 })
  expect([...(await pool`show work_mem`)]).toEqual([{ work_mem: '5MB' }])
  await pool.end()
})
