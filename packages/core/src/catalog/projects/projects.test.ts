import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { counters } from '../../metering/limits/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'

let home: TestPlatform
beforeAll(async () => {
  home = await createTestPlatform()
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

const namesOf = (project) => project.envs.list.map((each) => each.project_env)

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

describe('projects', () => {
  test('a summary has the team, the counts and the use of each limit', async () => {
    const { run, projectEnv, envId, teamId, templateId, addClient } = await createTestProject(home, {
      maxClients: 50,
    })
    await addClient({ templateId, keys: [{}, {}] })
    await run('endpoint.create', { projectEnv, method: 'GET', path: '/orders', name: 'Orders' })
    await run('environment.update', { envId, rateLimitHour: 100 })
    await spendHour(envId, 7)

    const project = await run('project.get', { projectEnv })
    expect(project.team.id).toBe(teamId)
    expect(namesOf(project)).toEqual(['app-production', 'app-staging'])
    expect(project.env).toMatchObject({
      templates: { count: 1, list: [{ name: 'Plan', clientCount: 1, rateLimitDay: null }] },
      clients: { count: 1, max: 50 },
      keys: { count: 2 },
      endpoints: { count: 1, max: 5000 },
      rateLimits: { hour: { count: 7, max: 100 }, day: { count: 0, max: undefined } },
    })
    expect(project.envs.list[1].clients).toEqual({ count: 0 })
    expect((await run('project.get', { projectEnv: 'app' })).env).toBeUndefined()
  })

  test('slugs and environments share one namespace per team, also when created at once', async () => {
    const { run } = await createTestProject(home)
    const create = (slug, ...types) =>
      run('project.create', { slug, name: slug, envs: types.map((type) => ({ type })) })
    await expect(create('app-staging')).rejects.toSatisfy(
      refusal('CONFLICT', /environment named app-staging/),
    )
    await expect(create('app')).rejects.toSatisfy(refusal('CONFLICT', /project named app/))
    await expect(create('twice', 'dev', 'dev')).rejects.toSatisfy(refusal('CONFLICT'))
    const race = await Promise.allSettled([create('a', 'b-c'), create('a-b', 'c'), create('a-b-c')])
    expect(race.filter((each) => each.status === 'fulfilled')).toHaveLength(1)
    expect((await run('project.list')).pagination.total).toBe(2)
  })

  test("a list filters by name, where % is a character, and by an environment's status", async () => {
    const { run, envId } = await createTestProject(home)
    await run('project.create', { slug: 'sale', name: '50% Off' })
    await run('environment.update', { envId, status: 'live' })
    const slugs = async (filter) => (await run('project.list', filter)).data.map((each) => each.slug)
    expect(await slugs({ name: '% o' })).toEqual(['sale'])
    expect(await slugs({ name: '_' })).toEqual([])
    expect(await slugs({ status: 'live' })).toEqual(['app'])
    expect(await slugs({ limit: 1, page: 2 })).toEqual(['sale'])
  })

  test('singleEnv creates, changes, renames and deletes the environment that is named', async () => {
    const { run } = await createTestProject(home)
    const put = (projectEnv, singleEnv) => run('project.update', { projectEnv, singleEnv })
    const { env } = await put('app-eu-west', { url: 'https://eu.example.com', version: '1' })
    expect(env).toMatchObject({ type: 'eu-west', url: 'https://eu.example.com' })
    expect((await put('app', { type: 'eu-west', url: null })).env).toMatchObject({
      id: env.id,
      url: null,
      version: '1',
    })
    expect((await put('app-eu-west', { type: 'eu' })).env).toMatchObject({
      id: env.id,
      project_env: 'app-eu',
    })
    await expect(put('app-eu', { type: 'staging' })).rejects.toSatisfy(refusal('CONFLICT'))
    await expect(put('app-qa', { type: 'dev' })).rejects.toSatisfy(refusal('INVALID_INPUT', /singleEnv.type/))
    await expect(put('app-q a', {})).rejects.toSatisfy(refusal('INVALID_INPUT', /type/))
    await expect(put('app-qa', { delete: true })).rejects.toSatisfy(refusal('NOT_FOUND'))
    await expect(put('app-qa', undefined)).rejects.toSatisfy(refusal('NOT_FOUND'))
    expect(namesOf(await put('app-eu', { delete: true }))).toEqual(['app-production', 'app-staging'])
  })

  test('envs applies all of its items or none', async () => {
    const { run, envId, stagingId, addClient } = await createTestProject(home)
    await addClient()
    const put = (forceDelete) =>
      run('project.update', {
        projectEnv: 'app',
        name: 'Renamed',
        envs: [
          { type: 'dev' },
          { id: envId, delete: true, forceDelete },
          { id: stagingId, type: 'production' },
        ],
      })
    await expect(put(false)).rejects.toSatisfy(refusal('CONFLICT', /1 active client\. Set forceDelete/))
    expect(await run('project.get', { projectEnv: 'app' })).toMatchObject({ name: 'App', envs: { count: 2 } })
    expect(await put(true)).toMatchObject({
      name: 'Renamed',
      envs: { list: [{ id: stagingId, project_env: 'app-production' }, { type: 'dev' }] },
    })
  })

  test('nested templates are matched by id or by name, and the others stay', async () => {
    const { run, projectEnv, templateId } = await createTestProject(home, { rateLimitDay: 5 })
    const put = async (...templates) =>
      (await run('project.update', { projectEnv, singleEnv: { templates } })).env.templates.list
    await put({ name: 'Pro', rateLimitHour: 1 }, { id: templateId, name: 'Free' })
    expect(await put({ name: 'Pro', rateLimitHour: 2 })).toMatchObject([
      { id: templateId, name: 'Free', rateLimitDay: 5 },
      { name: 'Pro', rateLimitHour: 2 },
    ])
    await expect(put({ maxClients: 1 })).rejects.toSatisfy(
      refusal('INVALID_INPUT', /singleEnv.templates.0.name/),
    )
  })

  test('delete removes the template, the environment or the project that it is given', async () => {
    const { run, projectEnv, stagingId, templateId, addClient } = await createTestProject(home)
    const client = await addClient({ templateId })
    await run('environment.update', { projectEnv, defaultTemplateId: templateId })
    await expect(run('project.delete', { projectEnv, templateId })).rejects.toSatisfy(refusal('CONFLICT'))
    expect(await run('project.delete', { projectEnv, templateId, forceDelete: true })).toMatchObject({
      deleted: 'template',
      forced: true,
    })
    expect((await run('client.get', { clientId: client.id })).templateId).toBeNull()
    expect((await run('environment.get', { projectEnv })).defaultTemplateId).toBeNull()

    expect(await run('project.delete', { projectEnv, envId: stagingId })).toMatchObject({
      deleted: 'env',
      name: 'app-staging',
      forced: false,
    })
    await expect(run('project.delete', { projectEnv: 'app' })).rejects.toSatisfy(refusal('CONFLICT'))
    await run('client.update', { clientId: client.id, status: 'inactive' })
    expect((await run('project.delete', { projectEnv: 'app' })).deleted).toBe('project')
    expect((await run('project.list')).data).toEqual([])
  })

  test("another project's ids are not found", async () => {
    const { run, envId, templateId } = await createTestProject(home)
    await run('project.create', { slug: 'other', name: 'Other', envs: [{ type: 'dev' }] })
    const projectEnv = 'other-dev'
    for (const [name, input] of [
      ['project.delete', { envId }],
      ['project.delete', { templateId }],
      ['project.update', { envs: [{ id: envId, delete: true }] }],
      ['project.update', { singleEnv: { templates: [{ id: templateId, name: 'Mine' }] } }],
      ['environment.update', { defaultTemplateId: templateId }],
      ['client.create', { name: 'Acme', type: 'person', templateId }],
    ]) {
      await expect(run(name, { projectEnv, ...input }), name).rejects.toSatisfy(refusal('NOT_FOUND'))
    }
  })

  test('a confined server key sees and changes only its own environment', async () => {
    const { run, runWith, envId, stagingId } = await createTestProject(home)
    await run('project.create', { slug: 'other', name: 'Other' })
    const confined = runWith({ envId })
    expect((await confined('project.list')).data.map(namesOf)).toEqual([['app-production']])
    expect((await confined('environment.list')).data).toHaveLength(1)
    const update = (input) => confined('project.update', { projectEnv: 'app-production', ...input })
    expect((await update({ singleEnv: { version: '2' } })).env.version).toBe('2')
    for (const input of [
      { name: 'Mine' },
      { singleEnv: { delete: true } },
      { singleEnv: { type: 'x' } },
      { envs: [{ type: 'x' }] },
    ]) {
      await expect(update(input)).rejects.toSatisfy(refusal('FORBIDDEN'))
    }
    await expect(update({ envs: [{ id: stagingId }] })).rejects.toSatisfy(refusal('NOT_FOUND'))
    await expect(confined('project.get', { projectEnv: 'other' })).rejects.toSatisfy(refusal('NOT_FOUND'))
    await expect(confined('project.delete', { projectEnv: 'app' })).rejects.toSatisfy(refusal('FORBIDDEN'))
  })
})
