import type { GraphContext } from '../context.ts'
import { type Graph, outputOf } from './refs.ts'

async function projectEnvOf(
  key: { envId: string; project_env?: string },
  graph: GraphContext,
): Promise<string> {
  return key.project_env ?? (await graph.run('environment.get', { envId: key.envId })).project_env
}

export function addKey({ builder, types, Key, Client }: Graph): void {
  types.expose(Key, outputOf('client.get').properties?.keys?.items ?? {})
  builder.objectFields(Key, (t) => ({
    projectEnv: t.string({ resolve: (key, _args, { graph }) => projectEnvOf(key, graph) }),
    client: t.field({
      type: Client,
      nullable: true,
      description: 'null once the client is deleted.',
      resolve: ({ clientId }, _args, { graph }) => graph.clients.load(clientId),
    }),
    limitsInForce: t.field({
      type: types.output(outputOf('key.get').properties?.limitsInForce ?? {}, 'LimitsInForce'),
      description: "Its own limits and its client's, with what is used.",
      extensions: { runsOperation: true },
      resolve: async ({ id, clientId, limitsInForce }, _args, { graph }) =>
        limitsInForce ?? (await graph.run('key.get', { keyId: id, clientId })).limitsInForce,
    }),
    previous: t.field({
      type: Key,
      nullable: true,
      description: 'In the answer of a rotation: the key that this one replaces.',
      resolve: ({ previous }) => previous,
    }),
  }))
  builder.queryField('key', (t) =>
    t.field({
      type: Key,
      nullable: true,
      args: { id: t.arg.string({ required: true }), projectEnv: t.arg.string() },
      extensions: { runsOperation: true },
      resolve: (_root, { id, projectEnv }, { graph }) =>
        graph.run('key.get', { keyId: id, projectEnv: projectEnv ?? undefined }),
    }),
  )
}

export function addKeyLists({ relations, Key }: Graph): void {
  // `clientId` is no argument here, since a key has one client.
  const bind = { projectEnv: projectEnvOf, keyId: ({ id }: { id: string }) => id, clientId: () => undefined }
  relations.connection(Key, 'logs', { operation: 'log.list', description: 'Newest first.', bind })
  relations.answer(Key, 'usage', { operation: 'usage.series', description: 'Requests over time.', bind })
}
