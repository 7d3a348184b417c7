import { LIMITS } from '@apikee/protocol/limits'
import { parseMethodPath, UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import { cleanText } from '@apikee/protocol/text'
import { and, eq, inArray } from 'drizzle-orm'
import { assertNotRevoked } from '../../catalog/credentials/authenticate.ts'
import { endpoints } from '../../catalog/endpoints/schema.ts'
import { environments } from '../../catalog/environments/schema.ts'
import { lock } from '../../kernel/database/locks.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { GAVE_UP, sideWrites } from './side-writes.ts'
import type { Snapshot } from './snapshot.ts'

/**
 * Registers the routes that this node has not seen lately, as far as the environment has room. Behind a long
 * write it does not wait until that is done.
 */
export async function registerEndpoints(
  context: Context,
  environment: Snapshot,
  checks: { methodPath: string }[],
): Promise<void> {
  const { knownEndpoints } = environment
  while (!environment.endpointsFull && !checks.every((check) => knownEndpoints.has(check.methodPath))) {
    if (environment.registering) {
      if ((await environment.registering) === GAVE_UP) return
      continue
    }
    const wanted = [...new Set(checks.map((check) => check.methodPath))]
    const registering = register(context, environment.id, wanted)
      .then((full) => {
        if (full === GAVE_UP) return full
        environment.endpointsFull = full
        for (const methodPath of wanted) knownEndpoints.add(methodPath)
        return undefined
      })
      .finally(() => {
        environment.registering = undefined
      })
    // Another sender's failure, such as its revoked server key, is not the waiters'.
    environment.registering = registering.catch(() => {})
    if ((await registering) === GAVE_UP) return
  }
}

/** Answers whether the environment had no room for all of them. */
function register(
  { platform, actor, now }: Context,
  envId: string,
  wanted: string[],
): Promise<boolean | typeof GAVE_UP> {
  return sideWrites(platform).attempt(`endpoints ${envId}`, async (tx) => {
    await assertNotRevoked(tx, actor)
    // A snapshot may outlive its environment; the round trip that follows finds that out.
    const living = tx.select({ id: environments.id }).from(environments).where(eq(environments.id, envId))
    if ((await living.for('key share')).length === 0) return true
    await lock(tx, `endpoints ${envId}`)
    const inEnvironment = eq(endpoints.envId, envId)
    const room = Math.max(0, LIMITS.endpoints - (await tx.$count(endpoints, inEnvironment)))
    const existing = await tx
      .select({ methodPath: endpoints.methodPath })
      .from(endpoints)
      .where(and(inEnvironment, inArray(endpoints.methodPath, wanted)))
    const registered = new Set(existing.map((each) => each.methodPath))
    const missing = wanted.filter((methodPath) => !registered.has(methodPath))

    const rows = missing.slice(0, room).map((methodPath) => {
      const { method, path } = parseMethodPath(methodPath) as { method: string; path: string }
      const name =
        methodPath === UNMATCHED_METHOD_PATH ? 'Unmatched requests' : cleanText(`${method} ${path}`, 200)
      return { envId, methodPath, method, path, name, createdAt: now, updatedAt: now }
    })
    if (rows.length > 0) await tx.insert(endpoints).values(rows).onConflictDoNothing()
    return missing.length > room
  })
}
