import { addEnvironmentField } from './environment.ts'
import { type Graph, outputOf } from './refs.ts'

export function addTemplate(graph: Graph): void {
  graph.types.expose(graph.Template, outputOf('template.get'))
  addEnvironmentField(graph, graph.Template)
}

export function addTemplateLists({ relations, Template }: Graph): void {
  relations.connection(Template, 'clients', {
    operation: 'client.list',
    description: 'The clients on this plan.',
    bind: { projectEnv: ({ project_env }) => project_env, templateId: ({ id }) => id },
  })
}
