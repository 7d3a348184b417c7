import type { z } from 'zod'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { toStats } from '../../metering/usage/totals.ts'
import { findEnvironment, lockEnvironment } from '../environments/find.ts'
import { issueKeys } from '../keys/issue.ts'
import { type ClientKeyOutput, toClientKeyOutput } from '../keys/output.ts'
import { newClient } from './fields.ts'
import { insertClients } from './insert.ts'
import { clientLabel } from './label.ts'
import { type ClientOutput, clientOutput } from './output.ts'
import { readPrepaid } from './prepaid.ts'

export const createClient = defineMutation({
  name: 'client.create',
  summary: 'Create a client with its first keys, which are shown this once',
  permission: 'write',
  reach: 'environment',
  input: newClient.extend({ projectEnv: projectEnv.optional() }),
  output: clientOutput,
  async handler(context, { projectEnv, ...item }) {
    const [client] = await addClients(context, projectEnv, [item], () => '')
    return client as ClientOutput
  },
  audit: (_input, client) => ({ target: clientLabel(client) }),
})

/** `placeOf` says where an item sits in the input, such as `clients.0.`. */
export async function addClients(
  context: Context,
  projectEnv: string | undefined,
  items: z.output<typeof newClient>[],
  placeOf: (index: number) => string,
): Promise<ClientOutput[]> {
  const { id: envId } = await findEnvironment(context, projectEnv)
  const environment = await lockEnvironment(context.db, envId)
  const created = await insertClients(context, envId, items, placeOf)
  const requests = created.flatMap((client, index) =>
    (items[index]?.keys ?? []).map((key, place) => ({
      ...key,
      client,
      at: `${placeOf(index)}keys.${place}.`,
    })),
  )
  const keysOf = new Map<string, ClientKeyOutput[]>(created.map(({ id }) => [id, []]))
  for (const { key, once } of await issueKeys(context, environment, requests)) {
    keysOf.get(key.clientId)?.push({ ...toClientKeyOutput(key, context.now), ...once })
  }
  const isPrepaid = await readPrepaid(context.db, created)
  return created.map((client) => {
    const keys = keysOf.get(client.id) ?? []
    return {
      ...client,
      prepaid: isPrepaid(client),
      project_env: environment.projectEnv,
      keys,
      keyCount: keys.length,
      stats: toStats([]),
    }
  })
}
