import type { RowRef } from '../derived-types.ts'
import { lookUp } from '../look-up.ts'
import { type Graph, outputOf } from './refs.ts'

export function addEnvironment({ builder, types, Project, Environment, Template }: Graph): void {
  types.expose(Environment, outputOf('environment.get'), ['templates', 'clients', 'keys', 'endpoints'])
  builder.objectFields(Environment, (t) => ({
    project: t.field({
      type: Project,
      resolve: ({ project_env }, _args, { graph }) => graph.run('project.get', { projectEnv: project_env }),
    }),
    templates: t.field({
      type: [Template],
      resolve: ({ templates }) => templates.list,
    }),
    defaultTemplate: t.field({
      type: Template,
      nullable: true,
      resolve: ({ templates, defaultTemplateId }) => lookUp(templates.list, 'id', defaultTemplateId),
    }),
    clientCount: t.field({ type: 'Long', resolve: ({ clients }) => clients.count }),
    maxClients: t.field({ type: 'Long', nullable: true, resolve: ({ clients }) => clients.max }),
    keyCount: t.field({ type: 'Long', resolve: ({ keys }) => keys.count }),
    endpointCount: t.int({ resolve: ({ endpoints }) => endpoints.count }),
  }))
  builder.queryField('environment', (t) =>
    t.field({
      type: Environment,
      nullable: true,
      args: {
        projectEnv: t.arg.string({
          description: 'A key that reaches only one environment may leave it out.',
        }),
      },
      extensions: { runsOperation: true },
      resolve: (_root, { projectEnv }, { graph }) =>
        graph.run('environment.get', { projectEnv: projectEnv ?? undefined }),
    }),
  )
}

export function addEnvironmentLists({ relations, Environment }: Graph): void {
  const bind = { projectEnv: ({ project_env }: { project_env: string }) => project_env }
  relations.connection(Environment, 'clients', {
    operation: 'client.list',
    description: 'Newest first.',
    bind,
  })
  relations.connection(Environment, 'keys', { operation: 'key.list', description: 'Revoked ones too.', bind })
  relations.connection(Environment, 'endpoints', {
    operation: 'endpoint.list',
    description: 'Its routes.',
    bind,
  })
  relations.connection(Environment, 'logs', { operation: 'log.list', description: 'Newest first.', bind })
  relations.answer(Environment, 'usage', {
    operation: 'usage.series',
    description: 'Requests over time.',
    bind,
  })
  relations.answer(Environment, 'usageBreakdown', {
    operation: 'usage.breakdown',
    description: 'The busiest clients, keys, endpoints or reasons.',
    bind,
  })
  relations.answer(Environment, 'overview', {
    operation: 'usage.overview',
    description: 'Traffic, clients near a limit, and keys near expiry.',
    bind,
  })
}

/** One look-up for each environment, however many entities ask. */
export function addEnvironmentField<Shape extends { envId: string }>(
  { builder, Environment }: Graph,
  owner: RowRef<Shape>,
): void {
  builder.objectField(owner as unknown as RowRef<{ envId: string }>, 'environment', (t) =>
    t.field({
      type: Environment,
      resolve: ({ envId }, _args, { graph }) => graph.run('environment.get', { envId }),
    }),
  )
}
