import { cpSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { hasScript, ROOT, run } from './run.js'
import { fingerprint, isStamped, stamp } from './stamps.js'

const COMMON_INPUTS = ['pnpm-lock.yaml', 'tsconfig.json', 'package.json']

/** In the order of building. The dashboard takes only types from the packages, and those change no output. */
const PARTS = [
  { folder: 'packages/secrets', output: 'packages/secrets/dist', inputs: [] },
  { folder: 'packages/client', output: 'packages/client/dist', inputs: ['packages'] },
  { folder: 'apps/dashboard', output: 'apps/dashboard/build', inputs: ['packages/protocol'] },
  { folder: 'apps/server', output: 'dist/cli.js', inputs: ['packages'] },
]

/** What the command reads at run time, copied beside it. */
const ASSETS = [
  { from: 'drizzle', to: 'dist/drizzle' },
  { from: 'apps/dashboard/build', to: 'dist/dashboard' },
]

/** Builds each part whose inputs changed. */
export function build() {
  let built = false
  for (const { folder, output, inputs } of PARTS.filter((part) => hasScript(part.folder, 'build'))) {
    const name = `build-${folder.replace('/', '-')}`
    const print = fingerprint([...COMMON_INPUTS, folder, ...inputs])
    if (isStamped(name, print) && existsSync(join(ROOT, output))) continue
    console.error(`Building ${folder}`)
    stamp(name, print, () => run('npm', ['run', '--silent', 'build'], folder))
    built = true
  }

  for (const { from, to } of ASSETS.filter((asset) => existsSync(join(ROOT, asset.from)))) {
    const name = `copy-${to.replace('/', '-')}`
    const print = fingerprint([from])
    if (!built && isStamped(name, print) && existsSync(join(ROOT, to))) continue
    stamp(name, print, () => {
      rmSync(join(ROOT, to), { recursive: true, force: true })
      cpSync(join(ROOT, from), join(ROOT, to), { recursive: true })
    })
  }
}
