import { spawnSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../support/browser.ts'
import { CLI } from '../support/platform.ts'
import { start, teamOf, tempFolder } from './operator.ts'

const SIZE = 128 * 1024 ** 2
const PATIENTLY = { timeout: 60_000, interval: 250 }

test('a disk that really fills up is named everywhere, and the server recovers when there is room', async ({
  skip,
}) => {
  // The file system exists only for the server, and goes with it.
  const disk = tempFolder()
  const mount = [
    '--map-root-user',
    '--mount',
    'sh',
    '-c',
    `mount -t tmpfs -o size=${SIZE} tmpfs "$0" && exec "$@"`,
    disk,
  ]
  skip(
    spawnSync('unshare', [...mount, 'true']).status !== 0,
    'This machine forbids mounting a tmpfs in a namespace.',
  )
  const APIKEE_METRICS_TOKEN = 'a-token-for-metrics'
  const command = ['unshare', ...mount, process.execPath, CLI]
  const server = await start({ command, dataDir: join(disk, 'data'), env: { APIKEE_METRICS_TOKEN } })
  const seen = `/proc/${server.pid}/root${disk}`
  const cli = (...args) =>
    spawnSync(process.execPath, [CLI, ...args, '--json', '--data-dir', join(seen, 'data')], {
      encoding: 'utf8',
    })
  const { rawKey } = JSON.parse(cli('credential', 'create', '--team', 'Kept').stdout)

  const readiness = async () => (await (await fetch(`${server.url}/readyz`)).json()).status
  const headers = { authorization: `Bearer ${APIKEE_METRICS_TOKEN}` }
  const scrape = async () => (await fetch(`${server.url}/metrics`, { headers })).text()
  expect(await scrape()).toMatch(/^apikee_disk_full 0$.*^apikee_data_disk_free_bytes [1-9]\d+$/ms)

  const ballast = join(seen, 'ballast')
  expect(() => writeFileSync(ballast, Buffer.alloc(SIZE))).toThrow('ENOSPC')
  await expect.poll(readiness, PATIENTLY).toBe('disk_full')
  expect(await scrape()).toMatch(/^apikee_database_up 0$.*^apikee_disk_full 1$/ms)
  await expect.poll(server.output, PATIENTLY).toMatch(/The disk of .* is full.*enlarge the disk/)
  expect(JSON.parse(cli('doctor').stdout).findings).toContainEqual(
    expect.objectContaining({ check: 'disk', status: 'failed' }),
  )

  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(`${server.url}/sign-in`)
  const banner = page.getByRole('alert').filter({ hasText: 'The database’s disk is full.' })
  await banner.waitFor(PATIENTLY)

  rmSync(ballast)
  await expect.poll(readiness, PATIENTLY).toBe('ok')
  await page.reload({ waitUntil: 'networkidle' })
  expect(await banner.count()).toBe(0)
  await expect.poll(scrape, PATIENTLY).toMatch(/^apikee_database_up 1$.*^apikee_disk_full 0$/ms)
  expect(await teamOf(server, rawKey)).toBe('Kept')
})
