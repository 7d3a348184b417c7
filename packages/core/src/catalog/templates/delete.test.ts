import { afterAll, expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'

const home = await createTestPlatform()
afterAll(home.close)

test.each(['active', 'suspended', 'inactive'])('a template with one %s client stays', async (status) => {
  const { run, projectEnv, templateId, addClient } = await createTestProject(home)
  const client = await addClient({ templateId, status })
  const inUse = refusal('CONFLICT', /has 1 client.*replacementTemplateId.*forceDelete/)
  await expect(run('template.delete', { templateId })).rejects.toSatisfy(inUse)
  await expect(run('project.delete', { projectEnv, templateId })).rejects.toSatisfy(inUse)

  await run('client.delete', { clientId: client.id })
  expect(await run('template.delete', { templateId })).toEqual({ success: true, name: 'Plan' })
})

test('the default template stays, though no client has it yet', async () => {
  const { run, projectEnv, templateId } = await createTestProject(home)
  await run('environment.update', { projectEnv, defaultTemplateId: templateId })
  await expect(run('template.delete', { templateId })).rejects.toSatisfy(
    refusal('CONFLICT', /"Plan" is the default for new clients/),
  )
})

test.each(['template.delete', 'project.delete'])(
  "%s hands the clients and the default's place to the replacement, whose limits then hold",
  async (operation) => {
    const { run, projectEnv, templateId, addClient } = await createTestProject(home, { rateLimitMonth: 9 })
    await run('environment.update', { projectEnv, defaultTemplateId: templateId })
    const other = await run('template.create', { projectEnv, name: 'Other', rateLimitMonth: 1 })
    const client = await addClient({ templateId, status: 'suspended', keys: [{}] })
    await addClient({ templateId })
    await run('client.delete', { clientId: (await addClient({ templateId })).id })

    await run(operation, { projectEnv, templateId, replacementTemplateId: other.id })
    expect((await run('template.list', { projectEnv })).data).toMatchObject([
      { id: other.id, clientCount: 2, isDefault: true },
    ])
    expect((await run('client.update', { clientId: client.id, status: 'active' })).notice).toBeUndefined()
    const check = { key: client.keys[0].rawKey }
    const { verdicts } = await run('validation.batch', { projectEnv, checks: [check, check] })
    expect(verdicts.map(({ reason }) => reason)).toEqual([undefined, 'RATE_LIMITED'])
  },
)

test('a replacement that is full, elsewhere or the template itself changes nothing', async () => {
  const { run, projectEnv, templateId, addClient } = await createTestProject(home)
  const full = await run('template.create', { projectEnv, name: 'Full', maxClients: 1 })
  const elsewhere = await run('template.create', { projectEnv: 'app-staging', name: 'Elsewhere' })
  await addClient({ templateId })
  await addClient({ templateId })
  for (const [replacementTemplateId, why] of [
    [full.id, refusal('CONFLICT', /maxClients of 1, and this would make 2/)],
    [elsewhere.id, refusal('NOT_FOUND')],
    [templateId, refusal('INVALID_INPUT', /another template/)],
  ]) {
    await expect(run('template.delete', { templateId, replacementTemplateId })).rejects.toSatisfy(why)
  }
  await expect(
    run('project.delete', { projectEnv, replacementTemplateId: full.id, forceDelete: true }),
  ).rejects.toSatisfy(refusal('INVALID_INPUT', /needs the templateId/))
  expect((await run('template.list', { projectEnv })).data).toMatchObject([
    { clientCount: 2 },
    { clientCount: 0 },
  ])
})

test('reactivating a client whose template was deleted by force says that it has no limits', async () => {
  const { run, templateId, addClient } = await createTestProject(home)
  const { id: clientId } = await addClient({ templateId, status: 'inactive' })
  await run('template.delete', { templateId, forceDelete: true })
  expect((await run('client.update', { clientId, status: 'active' })).notice).toMatch(/no limits/)
  expect((await run('client.update', { clientId, status: 'active' })).notice).toBeUndefined()
})

test('no client stops paying from credits unannounced, when its template is deleted or it is moved', async () => {
  const { run, projectEnv, templateId, addClient } = await createTestProject(home, { monthlyCredits: 5 })
  const { id: other } = await run('template.create', { projectEnv, name: 'Postpaid' })
  const move = async (fields) =>
    run('client.update', { clientId: (await addClient({ templateId })).id, templateId: other, ...fields })
  expect(await move({})).toMatchObject({
    prepaid: false,
    notice: expect.stringMatching(/no longer cost credits/),
  })
  expect((await move({ prepaid: true })).prepaid).toBe(true)

  const { id: clientId } = await addClient({ templateId })
  const input = { templateId, replacementTemplateId: other }
  await expect(run('template.delete', input)).rejects.toSatisfy(
    refusal('CONFLICT', /stop paying from credits/),
  )
  await run('template.delete', { ...input, forceDelete: true })
  expect(await run('client.get', { clientId })).toMatchObject({ templateId: other, prepaid: false })
})
