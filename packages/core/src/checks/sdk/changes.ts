import type { ChangesRequest, ChangesResponse } from '@apikee/protocol/messages'
import { z } from 'zod'
import {
  ALL_LISTED,
  changedEntries,
  type Listed,
  listEntries,
  NOTHING_LISTED,
} from '../../catalog/changes/deny-list.ts'
import { type Place, readStream } from '../../catalog/changes/stream.ts'
import { findServedEnvironment } from '../../catalog/environments/served.ts'
import { DELETED_SECRETS_VERSION, unlessDeleted } from '../../catalog/environments/tombstones.ts'
import { type Context, defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv, text } from '../../kernel/operations/fields.ts'

const CURSOR = /^(\d{1,15}) ([0-9a-f-]{36}) (keys(?= (?:[0-9a-f]{64})?$)|clients|done) (.*)$/s

const DELETED: ChangesResponse = {
  entries: '',
  cursor: '',
  restarted: true,
  complete: true,
  more: false,
  deleted: true,
  secretsVersion: DELETED_SECRETS_VERSION,
}

export const getSdkChanges = defineQuery({
  name: 'sdk.changes',
  summary: "Follow an environment's deny list: the keys and clients to refuse while the platform is away",
  permission: 'sdk',
  reach: 'environment',
  urgent: true,
  ownTransactions: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    cursor: text(2000).optional().meta({ description: 'That of the last answer.' }),
    changesOnly: z.boolean().optional().meta({ description: 'Skip what is left of the whole list.' }),
  }),
  output: z.object({
    entries: z.string().meta({ description: 'Entries of 16 bytes each, in base64.' }),
    cursor: z.string(),
    restarted: z.boolean().meta({ description: 'The list begins anew with this answer.' }),
    complete: z.boolean().meta({ description: 'The whole list has been given.' }),
    more: z.boolean().meta({ description: 'Ask again at once.' }),
    deleted: z.boolean().meta({ description: 'The environment was deleted: refuse all of its keys.' }),
    secretsVersion: z.int(),
  }),
  handler: (context, input) => unlessDeleted(readChanges(context, input), () => DELETED),
})

/** The place in the stream is taken before any state is read, so what a page of the list misses, a change brings. */
async function readChanges(context: Context, request: Partial<ChangesRequest>): Promise<ChangesResponse> {
  const { db } = context
  const { id: envId, secretsVersion } = await findServedEnvironment(context, request.projectEnv)
  const from = readCursor(request.cursor)
  const { changes, place, restarted, more } = await readStream(db, envId, from?.place)
  const changed = await changedEntries(db, envId, changes)
  const soFar = restarted || !from ? NOTHING_LISTED : request.changesOnly ? ALL_LISTED : from.listed
  const { entries, listed } = await listEntries(db, envId, soFar)
  const complete = listed.part === 'done'
  return {
    entries: Buffer.concat([changed, entries]).toString('base64'),
    cursor: `${place.position} ${place.mark} ${listed.part} ${listed.after}`,
    restarted,
    complete,
    more: more || !complete,
    deleted: false,
    secretsVersion,
  }
}

function readCursor(cursor = ''): { place: Place; listed: Listed } | undefined {
  const [, position, mark, part, after] = CURSOR.exec(cursor) ?? []
  return mark ? { place: { position: Number(position), mark }, listed: { part, after } as Listed } : undefined
}
