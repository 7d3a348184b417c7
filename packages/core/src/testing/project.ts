import type { Actor } from '../kernel/access/actor.ts'
import type { InputOf } from '../registry.ts'
import type { TestPlatform } from './index.ts'

/** A new team with `app-production`, which has the template `Plan`, and an empty `app-staging`. */
export async function createTestProject(home: TestPlatform, template: object = {}) {
  const team = await home.createTeam()
  const project = await team.run('project.create', {
    slug: 'app',
    name: 'App',
    envs: [{ type: 'production', templates: [{ name: 'Plan', ...template }] }, { type: 'staging' }],
  })
  const [production, staging] = project.envs.list
  const projectEnv = 'app-production'
  return {
    ...team,
    projectEnv,
    envId: production?.id as string,
    stagingId: staging?.id as string,
    templateId: production?.templates.list[0]?.id as string,
    runWith: (changes: Partial<Actor>) => home.runAs({ ...team.actor, ...changes }),
    addClient: (fields: Partial<InputOf<'client.create'>> = {}) =>
      team.run('client.create', { projectEnv, name: 'Acme', type: 'company', ...fields }),
  }
}

/** For `rejects.toSatisfy`. */
export function refusal(code: string, message = /./) {
  return (error: { code?: string; message: string }) => error.code === code && message.test(error.message)
}
