import { addEnvironmentField } from './environment.ts'
import { type Graph, outputOf } from './refs.ts'

export function addEndpoint(graph: Graph): void {
  graph.types.expose(graph.Endpoint, outputOf('endpoint.get'))
  addEnvironmentField(graph, graph.Endpoint)
}

export function addEndpointLists({ relations, Endpoint }: Graph): void {
  const bind = {
    projectEnv: ({ project_env }: { project_env: string }) => project_env,
    methodPath: ({ method_path }: { method_path: string }) => method_path,
  }
  relations.connection(Endpoint, 'logs', { operation: 'log.list', description: 'Newest first.', bind })
  relations.answer(Endpoint, 'usage', { operation: 'usage.series', description: 'Requests over time.', bind })
}
