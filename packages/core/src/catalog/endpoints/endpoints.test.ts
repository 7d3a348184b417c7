import { afterAll, beforeAll, expect, test } from 'vitest'
import { endpointTotals } from '../../metering/usage/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'

let home: TestPlatform
beforeAll(async () => {
  home = await createTestPlatform()
})
afterAll(() => home.close())

const route = (path) => ({ method: 'get', path, name: path })

test('an endpoint is created, read with its stats, changed and deleted', async () => {
  const { run, projectEnv, envId } = await createTestProject(home)
  const methodPath = 'GET:::/orders/:id'
  await run('endpoint.create', { projectEnv, ...route('orders/:id'), description: 'One order' })
  const measures = { total: 5, refused: 1, failed: 1, timed: 0, durationSum: 0 }
  await home.platform.db.insert(endpointTotals).values({ envId, methodPath, ...measures })
  await run('endpoint.update', { methodPath: 'get:::/orders/:id', metadata: { v: 2 } })
  expect(await run('endpoint.get', { methodPath })).toMatchObject({
    method_path: methodPath,
    description: 'One order',
    metadata: { v: 2 },
    stats: { total: 5, success: 3, error: 2 },
  })
  await run('endpoint.create', { projectEnv: 'app-staging', ...route('/orders/:id') })
  await expect(run('endpoint.delete', { methodPath })).rejects.toSatisfy(
    refusal('INVALID_INPUT', /project_env/),
  )
  expect(await run('endpoint.delete', { methodPath, projectEnv })).toEqual({
    success: true,
    method_path: methodPath,
    project_env: projectEnv,
  })
  expect((await run('endpoint.list')).data.map((each) => each.project_env)).toEqual(['app-staging'])
})

test('a batch with a repeat adds nothing, unless repeats are to be skipped', async () => {
  const { run, runWith, projectEnv } = await createTestProject(home)
  const register = (more) =>
    runWith({ permissions: ['sdk'] })('endpoint.createMany', {
      projectEnv,
      endpoints: ['/b', '/a', '/b'].map(route),
      ...more,
    })
  await expect(register()).rejects.toSatisfy(refusal('CONFLICT', /GET:::\/b/))
  expect((await run('endpoint.list')).data).toEqual([])
  expect((await register({ skipExisting: true })).map((each) => each.path)).toEqual(['/b', '/a'])
  expect(await register({ skipExisting: true })).toEqual([])
})

test('concurrent calls stop at 5,000 endpoints', async () => {
  const { run, projectEnv, envId } = await createTestProject(home)
  await home.platform.pool`
      insert into endpoints (env_id, method_path, method, path, name, created_at, updated_at)
      select ${envId}, 'GET:::/' || n, 'GET', '/' || n, n, now(), now() from generate_series(1, 4998) as n`
  const race = await Promise.allSettled(
    [...'abcdef'].map((path) => run('endpoint.create', { projectEnv, ...route(path) })),
  )
  expect(race.filter((each) => each.reason?.message.includes('at most 5000'))).toHaveLength(4)
  expect((await run('endpoint.list', { projectEnv })).pagination.total).toBe(5000)
})
