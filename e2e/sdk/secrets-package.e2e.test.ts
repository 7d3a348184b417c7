import { spawnSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ROOT } from '../support/processes.ts'

const source = join(ROOT, 'packages/secrets')
const scratch = mkdtempSync(join(tmpdir(), 'apikee-secrets-package-'))
const app = join(scratch, 'app')
let tarball: string

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  expect(status, `${command}: ${stdout}${stderr}`).toBe(0)
  return stdout.trim()
}

beforeAll(() => {
  // Built aside, since other tests may be using the package's own dist folder.
  const stage = join(scratch, 'stage')
  run(source, 'npm', 'run', 'build', '--', '--out-dir', join(stage, 'dist'))
  cpSync(join(source, 'package.json'), join(stage, 'package.json'))
  tarball = join(stage, run(stage, 'npm', 'pack', '--silent'))
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{}')
  run(app, 'npm', 'install', '--offline', '--no-audit', tarball)
})
afterAll(() => rmSync(scratch, { recursive: true }))

test('it installs nothing but itself', () => {
  expect(readdirSync(join(app, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['@apikee'])
})

test.each([
  ['module', "await import('@apikee/secrets')"],
  ['commonjs', "require('@apikee/secrets')"],
])('a %s program reads a secret file and then exits', (type, load) => {
  writeFileSync(join(app, 'key'), 'secret\n')
  const program = `const { createSecretStore, fileProvider } = ${load}
    createSecretStore({ providers: [fileProvider('.')] }).get('key').then(console.log)`
  expect(run(app, process.execPath, `--input-type=${type}`, '-e', program)).toBe('secret')
})

test('publint and arethetypeswrong find nothing', () => {
  run(source, 'npx', '--no', '--', 'publint', 'run', '--strict', tarball)
  run(source, 'npx', '--no', '--', 'attw', tarball)
})

test('its types hold with skipLibCheck off, and the official clients fit them', () => {
  const project = join(app, 'typed')
  const links = {
    '@types/node': ROOT,
    '@azure/keyvault-secrets': source,
    '@aws-sdk/client-secrets-manager': source,
  }
  for (const [name, owner] of Object.entries(links)) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(owner, 'node_modules', name)), link)
  }
  const program = `import * as secrets from '@apikee/secrets'
    import type { SecretsManager } from '@aws-sdk/client-secrets-manager'
    import type { SecretClient } from '@azure/keyvault-secrets'
    export const open = (aws: SecretsManager, azure: SecretClient): {
      get(name: string): Promise<string>
      getSync(name: string): string
      getVersions(name: string): Promise<string[]>
      invalidate(name?: string): void
    } => secrets.createSecretStore({
      logger: console,
      providers: [
        secrets.envProvider({ env: process.env, criticalErrors: [RangeError, secrets.SecretProviderError] }),
        secrets.awsSecretsManagerProvider(aws),
        secrets.azureKeyVaultProvider(azure),
        (logger) => ({ get: async (name, { signal }) => void logger.warn(name + signal.aborted) }),
      ],
    })`
  for (const file of ['app.mts', 'app.cts']) writeFileSync(join(project, file), program)
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    module: 'node16',
    lib: ['es2022'],
    types: ['node'],
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  run(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit')
})
