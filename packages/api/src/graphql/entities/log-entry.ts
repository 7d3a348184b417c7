import { type Graph, outputOf } from './refs.ts'

export function addLogEntry({ builder, types, LogEntry, Client }: Graph): void {
  types.expose(LogEntry, outputOf('log.get'))
  builder.objectField(LogEntry, 'client', (t) =>
    t.field({
      type: Client,
      nullable: true,
      description: 'null for an unknown key, and once the client is deleted.',
      resolve: ({ clientId }, _args, { graph }) => (clientId ? graph.clients.load(clientId) : null),
    }),
  )
}
