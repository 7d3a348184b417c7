import { basename, dirname, resolve } from 'node:path'
import {
  createSecretStore,
  envProvider,
  fileProvider,
  SecretNotFoundError,
  type SecretProvider,
} from '@apikee/secrets'
import { EXIT, Failure } from '../failure.ts'

export type Environment = Readonly<Record<string, string | undefined>>

/** The secret in the variable `name`, or in the file that `name_FILE` points to. An empty one is an error. */
export function readSecretSetting(env: Environment, name: string): string | undefined {
  const file = env[`${name}_FILE`]
  if (file && env[name]) throw new Failure(`Set ${name} or ${name}_FILE, not both.`, EXIT.usage)
  if (file) return readSecretFile(file, `${name}_FILE`)
  return env[name] === undefined ? undefined : read(envProvider({ env }), name, name)
}

export function readSecretFile(path: string, label: string): string {
  return read(fileProvider(dirname(resolve(path))), basename(path), `${label} (${path})`)
}

function read(provider: SecretProvider, name: string, label: string): string {
  try {
    const store = createSecretStore({ providers: [provider], logger: { warn() {} } })
    // Files are trimmed, so variables are too: a secret stays the same when it moves from one to the other.
    return store.getSync(name).trim()
  } catch (error) {
    if (!(error instanceof SecretNotFoundError)) throw error
    const [attempt] = error.attempts
    const problems = { missing: 'does not exist', empty: 'is empty', skipped: 'cannot be read' }
    const problem =
      !attempt || attempt.outcome === 'failed'
        ? `cannot be read: ${attempt?.detail}`
        : problems[attempt.outcome]
    throw new Failure(`${label} ${problem}.`, EXIT.usage)
  }
}
