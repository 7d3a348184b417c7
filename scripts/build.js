import { cpSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { hasScript, ROOT, run } from './run.js'
import { fingerprint, isStamped, stamp } from './stamps.js'

const COMMON_INPUTS = ['pnpm-lock.yaml', 'tsconfig.json', 'package.json']
/** What the page at /docs loads. */
const SWAGGER_UI_FILES = [
  'swagger-ui-bundle.js',
  'swagger-ui-bundle.js.LICENSE.txt',
  'swagger-ui.css',
  'LICENSE',
  'NOTICE',
]

/** Builds the `apikee` command into dist/. It takes the other packages from their source. */
export function buildPlatform() {
  buildPart('apps/server', 'dist/cli.js', ['packages', 'scripts'])
  copyBesideCommand('drizzle', 'dist/drizzle')
  copyBesideCommand('packages/core/sql', 'dist/sql')
  for (const file of SWAGGER_UI_FILES) {
    copyBesideCommand(`packages/api/node_modules/swagger-ui-dist/${file}`, `dist/swagger-ui/${file}`)
  }
  // The dashboard takes only types from core and api, and those change no output.
  if (!hasScript('apps/dashboard', 'build')) return
  buildPart('apps/dashboard', 'apps/dashboard/build', ['packages/protocol'])
  copyBesideCommand('apps/dashboard/build', 'dist/dashboard')
}

/** Builds the packages that users install. */
export function buildPackages() {
  buildPart('packages/secrets', 'packages/secrets/dist', [])
  buildPart('packages/client', 'packages/client/dist', ['packages'])
}

/**
 * Runs a folder's build script, unless its output is there and no input has changed.
 * @param {string} folder
 * @param {string} output
 * @param {string[]} otherInputs
 */
function buildPart(folder, output, otherInputs) {
  const name = `build-${folder.replace('/', '-')}`
  const inputs = fingerprint([...COMMON_INPUTS, folder, ...otherInputs])
  if (isStamped(name, inputs) && existsSync(join(ROOT, output))) return
  console.error(`Building ${folder}`)
  stamp(name, inputs, () => run('npm', ['run', '--silent', 'build'], folder))
}

/**
 * @param {string} from
 * @param {string} to
 */
function copyBesideCommand(from, to) {
  const name = `copy-${to.replaceAll('/', '-')}`
  const inputs = fingerprint([from])
  if (isStamped(name, inputs) && existsSync(join(ROOT, to))) return
  stamp(name, inputs, () => {
    rmSync(join(ROOT, to), { recursive: true, force: true })
    cpSync(join(ROOT, from), join(ROOT, to), { recursive: true })
  })
}
