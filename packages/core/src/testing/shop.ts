import type { CheckVerdict } from '@apikee/protocol/messages'
import { readUseOf } from '../metering/limits/use.ts'
import type { InputOf } from '../registry.ts'
import type { TestPlatform } from './index.ts'

/** A new team with one environment and one template, and shorthands for sending it checks. */
export async function createShop(home: TestPlatform, template: object = {}) {
  const team = await home.createTeam()
  const { run } = team
  const projectEnv = 'shop-production'
  await run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production' }] })
  const { id: envId } = await run('environment.get', { projectEnv })
  const { id: templateId } = await run('template.create', { projectEnv, name: 'Plan', ...template })

  async function batch(input: InputOf<'validation.batch'>, node = home) {
    return (await node.runAs(team.actor)('validation.batch', { projectEnv, ...input })).verdicts
  }

  return {
    ...team,
    projectEnv,
    envId,
    templateId,
    batch,
    check: async (check: object, node = home) => (await batch({ checks: [check] }, node))[0] as CheckVerdict,
    configure: (changes: object) => run('environment.update', { projectEnv, ...changes }),
    logs: (filter: object = {}) => run('log.list', { projectEnv, limit: 100, ...filter }),

    async addClient(fields: object = {}) {
      const client = await run('client.create', {
        projectEnv,
        templateId,
        name: 'Customer',
        type: 'company',
        keys: [{ name: 'First key' }],
        ...fields,
      })
      const keys = client.keys.map((key) => key.rawKey as string)
      return { clientId: client.id, keyId: client.keys[0]?.id as string, key: keys[0] as string, keys }
    },

    /** What a client has been charged in each window. */
    async used(id: string) {
      const subject = { environment: { id: envId, timeZone: 'UTC' }, clientId: id === envId ? undefined : id }
      const { rateLimits: use } = await readUseOf(home.platform.db, subject, new Date(home.clock.now()))
      return Object.fromEntries(Object.entries(use).map(([window, { count }]) => [window, count]))
    },
  }
}

export function reasonsOf(verdicts: CheckVerdict[]) {
  return verdicts.map((verdict) => verdict.reason ?? null)
}

export function tally(verdicts: CheckVerdict[]) {
  const counts: Record<string, number> = {}
  for (const { reason = 'ADMITTED' } of verdicts) counts[reason] = (counts[reason] ?? 0) + 1
  return counts
}
