import { createRequire } from 'node:module'
import { Apikee as Published } from 'apikee-published'
import { createSigner, createVerifier } from 'fast-jwt'
import type { Options } from './main.ts'
import { alternate, type Comparison, median, progress } from './report.ts'

// Through `require`, so that it is the built package and not the source that the type checker maps it to.
const { Apikee } = createRequire(import.meta.url)(
  '../../packages/client/dist/index.cjs',
) as typeof import('@apikee/client')

const SECRET = 'a signing secret that only the benchmark uses'
/** Each is verified once a round, by a new verifier, so none has been seen before. */
const UNSEEN = 50_000
const REPEATED = 1000
const REPEATS = 200

/** Microseconds a call. Every call gets a new string, as it would from a request's header. */
function time(verify: (key: string) => unknown, keys: string[], passes = 1): number {
  const encoded = keys.map((key) => Buffer.from(key))
  let elapsed = 0
  for (let pass = 0; pass < passes; pass++) {
    const fresh = encoded.map((bytes) => bytes.toString('latin1'))
    const start = performance.now()
    for (const key of fresh) if (!verify(key)) throw new Error('A key did not verify.')
    elapsed += performance.now() - start
  }
  return (elapsed * 1000) / (keys.length * passes)
}

export async function benchLocalVerify({ rounds }: Options): Promise<Comparison[]> {
  progress('Local verify')
  const issuer = new Apikee({ secret: SECRET })
  const sign = createSigner({ key: SECRET, algorithm: 'HS256', noTimestamp: true })
  const keys: string[] = []
  const tokens: string[] = []
  while (keys.length < UNSEEN) {
    const key = await issuer.create(`tenant-${keys.length}`, {
      scopes: ['read', 'write'],
      meta: { plan: 'pro' },
    })
    const { id, tenant, scopes, environment, expiresAt, meta } = issuer.verify(key)
    keys.push(key)
    tokens.push(sign({ id, tid: tenant, scp: scopes, env: environment, exp: Number(expiresAt) / 1000, meta }))
  }

  const verifierOf = (sdk: { verify(key: string): unknown }) => (key: string) => sdk.verify(key)
  const jwt = (cache: boolean) =>
    createVerifier({ key: SECRET, algorithms: ['HS256'], cache: cache && REPEATED * 2 })
  const samples = await alternate(rounds * 2 + 1, {
    ours: () => time(verifierOf(new Apikee({ secret: SECRET })), keys),
    published: () => time(verifierOf(new Published({ secret: SECRET })), keys),
    jwt: () => time(jwt(false), tokens),
    oursRepeated: () => time(verifierOf(new Apikee({ secret: SECRET })), keys.slice(0, REPEATED), REPEATS),
    jwtRepeated: () => time(jwt(true), tokens.slice(0, REPEATED), REPEATS),
  })

  const rate = (micros: number[]): number => 1e6 / median(micros)
  const unseen = { work: 'Local verify, key not seen before', unit: 'keys/s', ours: rate(samples.ours) }
  const repeated = { work: 'Local verify, repeated key', unit: 'keys/s', ours: rate(samples.oursRepeated) }
  return [
    { ...unseen, against: 'published SDK', theirs: rate(samples.published), atLeast: 4 },
    { ...unseen, against: 'fast-jwt', theirs: rate(samples.jwt), atLeast: 1 },
    { ...repeated, against: 'fast-jwt with its cache', theirs: rate(samples.jwtRepeated), atLeast: 2 },
  ]
}
