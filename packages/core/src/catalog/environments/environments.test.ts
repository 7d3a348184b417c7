import { hashKey } from '@apikee/protocol/fingerprint'
import { eq } from 'drizzle-orm'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { counters } from '../../metering/limits/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'
import { retiredKeys } from '../keys/schema.ts'
import { purgeDeleted } from './purge.ts'
import { environments } from './schema.ts'

let home: TestPlatform
beforeAll(async () => {
  home = await createTestPlatform()
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

const revisionOf = async (envId) =>
  (await home.platform.db.select().from(environments).where(eq(environments.id, envId)))[0].revision

async function spendHour(envId, hourUsed) {
  const idle = Object.fromEntries(
    ['minute', 'day', 'week', 'month'].flatMap((window) => [
      [`${window}Used`, 0],
      [`${window}ResetsAt`, 0],
    ]),
  )
  await home.platform.db
    .insert(counters)
    .values({ subjectId: envId, envId, ...idle, hourUsed, hourResetsAt: Date.parse('2027-02-10T11:00Z') })
}

describe('environments and templates', () => {
  test('nodes are told of a new name or time zone, and of nothing else', async () => {
    const { run, envId } = await createTestProject(home)
    await run('environment.update', { envId, version: '2', timeZone: 'UTC' })
    expect(await revisionOf(envId)).toBe(1)
    const { rateLimits } = await run('environment.update', { envId, timeZone: 'Asia/Tokyo' })
    expect(rateLimits.month.resetsAt).toBe('2027-02-28T15:00:00.000Z')
    await run('environment.update', { envId, type: 'live' })
    expect(await revisionOf(envId)).toBe(3)
    for (const bad of [{ timeZone: 'Mars/Olympus' }, { url: 'javascript:alert(1)' }, { rateLimitDay: -1 }]) {
      await expect(run('environment.update', { envId, ...bad })).rejects.toSatisfy(
        refusal('INVALID_INPUT', new RegExp(Object.keys(bad)[0])),
      )
    }
  })

  test('a deleted environment leaves its key hashes behind, and no usage', async () => {
    const { run, envId, teamId, templateId, addClient } = await createTestProject(home)
    const client = await addClient({ templateId, keys: [{}] })
    await spendHour(envId, 1)
    await expect(run('environment.delete', { forceDelete: true })).rejects.toSatisfy(refusal('INVALID_INPUT'))
    await run('environment.delete', { envId, forceDelete: true })
    const { db } = home.platform
    expect(await db.select().from(retiredKeys).where(eq(retiredKeys.teamId, teamId))).toEqual([
      { teamId, hash: hashKey(client.keys[0].rawKey), openUpTo: null },
    ])
    await purgeDeleted.run(home.platform)
    expect(await db.$count(counters, eq(counters.envId, envId))).toBe(0)
  })

  test('a template changes only in the fields that are given, and null clears one', async () => {
    const { run } = await createTestProject(home)
    const { id: templateId } = await run('template.create', {
      projectEnv: 'app-staging',
      name: 'Trial',
      rateLimitMinute: 0,
      rateLimitDay: 9,
    })
    await run('template.update', { templateId, rateLimitDay: null })
    expect(await run('template.get', { templateId })).toMatchObject({
      name: 'Trial',
      rateLimitMinute: 0,
      rateLimitDay: null,
    })
    expect((await run('template.list')).data.map((each) => each.project_env)).toEqual([
      'app-production',
      'app-staging',
    ])
    await run('template.delete', { templateId })
    expect((await run('template.list', { projectEnv: 'app-staging' })).data).toEqual([])
  })
})
