import { lookUp } from '../look-up.ts'
import { type Graph, outputOf } from './refs.ts'

export function addProject({ builder, types, relations, Project, Environment }: Graph): void {
  types.expose(Project, outputOf('project.get'), ['envs', 'env'])
  builder.objectFields(Project, (t) => ({
    environments: t.field({
      type: [Environment],
      resolve: ({ envs }) => envs.list,
    }),
    environment: t.field({
      type: Environment,
      nullable: true,
      description: 'The one of this type. Without a type, the one that `projectEnv` named.',
      args: { type: t.arg.string() },
      resolve: ({ env, envs }, { type }) => (type ? lookUp(envs.list, 'type', type) : env),
    }),
  }))

  relations.connection('Query', 'projects', {
    operation: 'project.list',
    description: "The team's projects.",
    bind: {},
  })
  builder.queryField('project', (t) =>
    t.field({
      type: Project,
      nullable: true,
      args: { slug: t.arg.string({ required: true }) },
      extensions: { runsOperation: true },
      resolve: (_root, { slug }, { graph }) => graph.run('project.get', { projectEnv: slug }),
    }),
  )
}
