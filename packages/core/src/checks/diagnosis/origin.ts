import { and, eq, inArray, ne, or, type SQL, sql } from 'drizzle-orm'
import { findEnvironments, isVisible } from '../../catalog/environments/find.ts'
import { type OwnedKey, selectOwnedKeys } from '../../catalog/keys/find.ts'
import { describeOneKey } from '../../catalog/keys/output.ts'
import { keys } from '../../catalog/keys/schema.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { Diagnosis } from './output.ts'

// Tracing part of a key to the whole. Only what lists show anyway is compared: the id, the prefix and the
// ending. Comparing part of a signature would let a viewer work one out, a character at a time.

const PREFIX_LENGTHS = [8, 9, 10, 11, 12]

/** The one key that matches, if there is just one. */
async function theOnly(context: Context, where: SQL | undefined): Promise<OwnedKey | undefined> {
  const envIds = (await findEnvironments(context, undefined)).map(({ id }) => id)
  const [found, another] = await context.db
    .select({ id: keys.id, envId: keys.envId })
    .from(keys)
    .where(and(inArray(keys.envId, envIds), where))
    .limit(2)
  if (!found || another) return undefined
  const isFound = and(eq(keys.id, found.id), eq(keys.envId, found.envId), isVisible(context))
  return (await selectOwnedKeys(context.db, isFound))[0]
}

export function traceById(context: Context, idStart: string): Promise<OwnedKey | undefined> {
  return theOnly(context, sql`${keys.id} >= ${idStart} and ${keys.id} < ${`${idStart}~`}`)
}

/** The key that is shown with this ending. */
export function traceByEnding(context: Context, ending: string): Promise<OwnedKey | undefined> {
  return theOnly(context, eq(keys.keySuffix, ending))
}

/**
 * An imported key that one of `starts` begins like, or a signed key that one of `tails` ends like. An imported
 * key's ending would often match by chance, as would a prefix that is little more than `myapp_live_`.
 */
export async function traceByEnds(
  context: Context,
  starts: string[],
  tails: string[],
): Promise<OwnedKey | undefined> {
  const prefixes = starts
    .flatMap((start) =>
      PREFIX_LENGTHS.filter((length) => length < start.length).map((length) => start.slice(0, length)),
    )
    .filter((prefix) => /^[!-~]+$/.test(prefix) && /[^_.:-]{3}$/.test(prefix))
  if (prefixes.length + tails.length === 0) return undefined
  const beginsAlike = and(eq(keys.origin, 'imported'), inArray(keys.keyPrefix, [...new Set(prefixes)]))
  const endsAlike = and(
    ne(keys.origin, 'imported'),
    inArray(
      keys.keySuffix,
      tails.map((tail) => tail.slice(-4)),
    ),
  )
  return theOnly(context, or(beginsAlike, endsAlike))
}

/** Says whose key the text was, where that is known. */
export async function withOrigin(
  context: Context,
  found: Diagnosis,
  origin: OwnedKey | undefined,
): Promise<Diagnosis> {
  if (!origin) return found
  const relatedKey = await describeOneKey(context, origin)
  const { keySuffix, clientName, project_env, status } = relatedKey
  const whose = `It matches part of the key …${keySuffix} of ${clientName} in ${project_env}, which is ${status}.`
  return { ...found, relatedKey, explanation: `${found.explanation} ${whose}` }
}
