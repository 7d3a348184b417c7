import { authenticateSession, execute, type Operation, operations } from '@apikee/core'
import { afterAll, describe, expect, test } from 'vitest'
import { startTestServer } from './testing/index.ts'
import { buildInput, idFor, idKindOf, placesOf, withValue } from './testing/inputs.ts'
import { outcome, restRequest, TRANSPORTS } from './testing/transports.ts'
import { createWorld } from './testing/world.ts'

// Every operation of the registry, through every transport, with inputs made from its schema.

const server = await startTestServer({ settings: { allowPrivateWebhooks: true } })
afterAll(server.close)
const [ours, theirs] = [await createWorld(server), await createWorld(server)]
const keys = {
  all: ours.serverKey,
  read: await ours.createServerKey({ scopes: ['read'] }),
  sdk: await ours.createServerKey({ scopes: ['sdk'] }),
  confined: await ours.createServerKey({ projectEnv: await ours.ids.projectEnv() }),
}

/** A route with the environment in its path cannot be called without one. */
const everywhere = (key: string | undefined, name: string, input: object) =>
  Promise.all(
    Object.entries(TRANSPORTS)
      .filter(
        ([transport]) =>
          transport !== 'REST' ||
          'projectEnv' in input ||
          !restRequest(name, input).route.path.includes('{project_env}'),
      )
      .map(([, connect]) => outcome(connect(server, key ? { 'x-api-key': key } : {})(name, input))),
  )
const thrice = (code: string) => [code, code, code]

/** Runs it and rolls it back, so that a deletion leaves its target for the next test. */
async function rehearse(actor, operation: Operation, input: object) {
  let result: Error | undefined
  const rollback = new Error('rollback')
  await server.platform.db
    .transaction(async (db) => {
      const platform = operation.groupCommit ? server.platform : { ...server.platform, db }
      await execute({ platform, actor }, operation, input).catch((error) => {
        result = error
      })
      throw rollback
    })
    .catch((error) => expect(error).toBe(rollback))
  return { code: result?.code ?? 'OK', message: result?.message }
}

test('only these operations are open to anyone', () => {
  expect(
    operations
      .filter(({ permission }) => permission === 'public')
      .map(({ name }) => name)
      .sort(),
  ).toEqual([
    'account.completeSignIn',
    'account.resetPassword',
    'account.setUp',
    'account.signIn',
    'account.signUp',
    'account.status',
    'channel.get',
    'holder.quota',
    'holder.revoke',
    'invitation.accept',
    'invitation.preview',
  ])
})

describe.each(operations.filter(({ permission }) => permission !== 'public'))('$name', (operation) => {
  const { name, permission } = operation
  const places = placesOf(operation)

  test('refuses an anonymous caller, and one without the permission', async () => {
    const input = await buildInput(operation, ours.ids, [['projectEnv']])
    expect(operation.input.safeParse(input).error, 'Teach testing/inputs.ts this input').toBeUndefined()
    expect(await everywhere(undefined, name, input)).toEqual(thrice('UNAUTHENTICATED'))

    const accepted = [permission].flat()
    expect(await everywhere(accepted.includes('sdk') ? keys.read : keys.sdk, name, input)).toEqual(
      thrice('FORBIDDEN'),
    )
    const permissions = ours.actor.permissions.filter((each) => !accepted.includes(each))
    expect((await rehearse({ ...ours.actor, permissions }, operation, input)).code).toBe('FORBIDDEN')
    if (operation.reach === 'team')
      expect(await everywhere(keys.confined, name, input)).toEqual(thrice('FORBIDDEN'))
  })

  const idPlaces = places.filter(idKindOf).map((place) => [place.path.join('.'), place] as const)
  if (permission === 'account') {
    test.each(idPlaces)("does not find another user's %s", async (_, place) => {
      const { session } = await ours.user()
      const own = await buildInput(operation, ours.ids, [place.path])
      const actor = await authenticateSession(server.platform, session.token)
      expect((await rehearse(actor, operation, own)).code).toBe('OK')
      const input = withValue(own, place.path, await idFor(idKindOf(place) as string, theirs.ids))
      for (const connect of Object.values(TRANSPORTS)) {
        const call = connect(server, { authorization: `Bearer ${session.token}` })
        expect(await outcome(call(name, input))).toBe('NOT_FOUND')
      }
    })
    return
  }

  test.each(idPlaces)(
    "does not find another team's %s, nor a sibling environment's",
    async (dotted, place) => {
      const kind = idKindOf(place) as string
      const confined = { ...ours.actor, envId: await ours.ids.envId() }
      const takesEnvironment =
        dotted !== 'projectEnv' && places.some(({ path }) => `${path}` === 'projectEnv')
      // With and without `projectEnv`: naming the environment must not be what keeps a caller out.
      const variants = takesEnvironment ? [[place.path, ['projectEnv']], [place.path]] : [[place.path]]

      for (const [index, wanted] of variants.entries()) {
        const own = await buildInput(operation, ours.ids, wanted)
        const control = await rehearse(ours.actor, operation, own)
        if (index > 0 && control.message?.startsWith('project_env: is required')) continue
        expect(control.code, `With our own ids: ${control.message}`).toMatch(/^(OK|CONFLICT)$/)

        const strangers = [[keys.all, theirs.ids]]
        if (operation.reach === 'environment') strangers.push([keys.confined, ours.siblingIds])
        for (const [key, ids] of strangers) {
          const input = withValue(own, place.path, await idFor(kind, ids))
          if (dotted === 'ids.0') {
            // A filter: what is out of reach is left out.
            for (const connect of Object.values(TRANSPORTS)) {
              expect((await connect(server, { 'x-api-key': key })(name, input)).data).toEqual([])
            }
            continue
          }
          // Some changes, such as deleting an environment, are forbidden to a confined key even in its own.
          const isBarred =
            key === keys.confined && (await rehearse(confined, operation, own)).code === 'FORBIDDEN'
          for (const code of await everywhere(key, name, input)) {
            expect(isBarred ? ['FORBIDDEN', 'NOT_FOUND'] : ['NOT_FOUND']).toContain(code)
          }
        }
      }
    },
  )
})
