import { Apikee } from '@apikee/client'

/** Uses both modes as a user would, and says what came of it. `close` is left to the caller. */
export async function smoke(connected, { secret, nodeKey }) {
  const local = new Apikee({ secret })
  const key = await local.create('acme', { scopes: ['read'] })
  const issued = await connected.create('globex')
  const verdicts = await Promise.all([connected.validate(issued), connected.validate(issued, { cost: 2 })])
  connected.report(verdicts[0], { status: 200, durationMs: 1 })
  return {
    key,
    nodeTenant: local.verify(nodeKey).tenant,
    forged: (await new Apikee({ secret: `${secret}x` }).validate(key)).code,
    underScoped: (await local.validate(key, { scopes: ['write'] })).code,
    verdicts: verdicts.map(({ ok, degraded, status }) => (ok && !degraded ? 200 : status)),
  }
}
