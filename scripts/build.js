import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { hasScript, ROOT, run } from './run.js'
import { fingerprint, readStamp, stamp } from './stamps.js'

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
  buildPart('apps/server', bundleFiles, ['packages', 'scripts'])
  copyBesideCommand('drizzle', 'dist/drizzle')
  copyBesideCommand('packages/core/sql', 'dist/sql')
  for (const file of SWAGGER_UI_FILES) {
    copyBesideCommand(`packages/api/node_modules/swagger-ui-dist/${file}`, `dist/swagger-ui/${file}`)
  }
  // The dashboard takes only types from core and api, and those change no output.
  if (!hasScript('apps/dashboard', 'build')) return
  buildPart('apps/dashboard', () => ['apps/dashboard/build'], ['packages/protocol'])
  copyBesideCommand('apps/dashboard/build', 'dist/dashboard')
}

/** Builds the packages that users install. */
export function buildPackages() {
  buildPart('packages/secrets', () => ['packages/secrets/dist'], [])
  buildPart('packages/client', () => ['packages/client/dist'], ['packages'])
}

/** The files in dist/ itself. Its folders are copies. */
function bundleFiles() {
  const dist = join(ROOT, 'dist')
  const entries = existsSync(dist) ? readdirSync(dist, { withFileTypes: true }) : []
  return entries.filter((entry) => entry.isFile()).map(({ name }) => `dist/${name}`)
}

/**
 * Runs a folder's build script.
 * @param {string} folder
 * @param {() => string[]} outputs
 * @param {string[]} otherInputs
 */
function buildPart(folder, outputs, otherInputs) {
  make(`build-${folder}`, [...COMMON_INPUTS, folder, ...otherInputs], outputs, () => {
    console.error(`Building ${folder}`)
    run('npm', ['run', '--silent', 'build'], folder)
  })
}

/**
 * @param {string} from
 * @param {string} to
 */
function copyBesideCommand(from, to) {
  const copy = () => {
    rmSync(join(ROOT, to), { recursive: true, force: true })
    cpSync(join(ROOT, from), join(ROOT, to), { recursive: true })
  }
  make(`copy-${to}`, [from], () => [to], copy)
}

/**
 * Does the work, unless its inputs and its outputs are both as they were after the last time.
 * @param {string} job
 * @param {string[]} sources
 * @param {() => string[]} outputs
 * @param {() => void} work
 */
function make(job, sources, outputs, work) {
  const name = job.replaceAll('/', '-')
  const inputs = fingerprint(sources)
  const last = readStamp(name)
  if (last.inputs === inputs && last.output === fingerprint(outputs())) return
  stamp(name, () => {
    work()
    return { inputs, output: fingerprint(outputs()) }
  })
}
