import { lookUp } from '../look-up.ts'
import { addEnvironmentField } from './environment.ts'
import { type Graph, outputOf } from './refs.ts'

export function addClient(entities: Graph): void {
  const { builder, types, Client, Template } = entities
  const detail = outputOf('client.get')
  types.expose(Client, detail, ['template', 'rateLimits', 'limitsInForce'])
  addEnvironmentField(entities, Client)
  const limitUse = types.output(detail.properties?.rateLimits ?? {}, 'LimitUse')
  builder.objectFields(Client, (t) => ({
    template: t.field({
      type: Template,
      nullable: true,
      async resolve({ templateId, project_env }, _args, { graph }) {
        if (!templateId) return null
        // The whole list, so that a page of clients shares one look-up.
        const { data } = await graph.run('template.list', { projectEnv: project_env })
        return lookUp(data, 'id', templateId)
      },
    }),
    rateLimits: t.field({
      type: limitUse,
      description: 'What it has used of each limit.',
      extensions: { runsOperation: true },
      resolve: async ({ id, rateLimits }, _args, { graph }) =>
        rateLimits ?? (await graph.run('client.get', { clientId: id })).rateLimits,
    }),
    limitsInForce: t.field({
      type: types.output(detail.properties?.limitsInForce ?? {}, 'LimitsInForce'),
      description: "Its own limits and its template's, with what is used.",
      extensions: { runsOperation: true },
      resolve: async ({ id, limitsInForce }, _args, { graph }) =>
        limitsInForce ?? (await graph.run('client.get', { clientId: id })).limitsInForce,
    }),
  }))
  builder.queryField('client', (t) =>
    t.field({
      type: Client,
      nullable: true,
      args: { id: t.arg.string({ required: true }) },
      extensions: { runsOperation: true },
      resolve: (_root, { id }, { graph }) => graph.run('client.get', { clientId: id }),
    }),
  )
}

export function addClientLists({ relations, Client }: Graph): void {
  const bind = {
    projectEnv: ({ project_env }: { project_env: string }) => project_env,
    clientId: ({ id }: { id: string }) => id,
  }
  relations.connection(Client, 'allKeys', { operation: 'key.list', description: 'Revoked ones too.', bind })
  relations.connection(Client, 'logs', { operation: 'log.list', description: 'Newest first.', bind })
  relations.answer(Client, 'usage', { operation: 'usage.series', description: 'Requests over time.', bind })
  relations.answer(Client, 'credits', {
    operation: 'credits.get',
    description: 'Its balance, its live grants and a page of its ledger.',
    bind,
  })
  relations.connection('Query', 'clients', {
    operation: 'client.list',
    description: 'Newest first.',
    bind: {},
  })
}
