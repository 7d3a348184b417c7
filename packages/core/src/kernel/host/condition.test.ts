import { expect, onTestFinished, test } from 'vitest'
import { runSql } from '../../testing/hosts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

async function start() {
  const timer = { at: 0, now: () => timer.at, sleep: async () => {} }
  const node = await createTestPlatform({ timer })
  onTestFinished(node.close)
  const shop = await createShop(node)
  const { key } = await shop.addClient()
  const failWrites = (message) =>
    runSql(
      node.databaseUrl,
      `create function no_room() returns trigger language plpgsql as
        $$ begin raise '${message}' using errcode = 'disk_full'; end $$;
      create trigger no_room before insert on request_logs for each statement execute function no_room()`,
    )
  return { ...node, timer, failWrites, check: () => shop.batch({ checks: [{ key }] }) }
}

test('a full disk is named to the caller, in the log and in the condition, until there is room', async () => {
  const { platform, databaseUrl, logLines, timer, failWrites, check } = await start()
  expect(await platform.condition()).toBe('ok')
  await failWrites('could not extend file')
  await expect(check()).rejects.toMatchObject({
    code: 'UNAVAILABLE',
    message: expect.stringMatching('disk is full'),
  })
  expect(logLines.join()).toMatch(/its disk is full. Make room.*53100/)
  expect(await platform.condition()).toBe('disk_full')

  // No request comes to a node that is out of service, so only its own write can tell.
  await runSql(
    databaseUrl,
    `drop trigger no_room on request_logs;
    create function no_file() returns event_trigger language plpgsql as
      $$ begin raise 'could not create file' using errcode = 'disk_full'; end $$;
    create event trigger no_file on ddl_command_start when tag in ('CREATE TABLE AS') execute function no_file()`,
  )
  timer.at += 60_000
  expect(await platform.condition()).toBe('disk_full')
  await runSql(databaseUrl, 'drop event trigger no_file')
  timer.at += 60_000
  expect(await platform.condition()).toBe('ok')
  expect(logLines.at(-1)).toContain('has room again')
  expect(await platform.condition(true)).toBe('ok')
})

test('a sort that outgrows the disk takes no node out of service', async () => {
  const { platform, failWrites, check } = await start()
  await failWrites('could not write to file "base/pgsql_tmp/pgsql_tmp1.0"')
  await expect(check()).rejects.toThrow('disk is full')
  expect(await platform.condition()).toBe('ok')
})

test('a database that turns read-only is named, until it takes writes again', async () => {
  const { platform, databaseUrl } = await start()
  const name = new URL(databaseUrl).pathname.slice(1)
  const asAdmin = (text) => runSql(process.env.APIKEE_TEST_POSTGRES_URL, text)
  const reconnect = `select pg_terminate_backend(pid) from pg_stat_activity where datname = '${name}'`
  await asAdmin(`alter database ${name} set default_transaction_read_only = on`)
  await asAdmin(reconnect)
  await expect.poll(() => platform.condition(), { timeout: 30_000 }).toBe('read_only')
  await asAdmin(`alter database ${name} reset default_transaction_read_only`)
  await asAdmin(reconnect)
  await expect.poll(() => platform.condition(), { timeout: 30_000 }).toBe('ok')
})
