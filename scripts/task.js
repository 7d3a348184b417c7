// What the npm scripts do. Each works as the first command in a fresh clone.
import { spawn } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildPackages, buildPlatform } from './build.js'
import { install } from './install.js'
import { childOptions, hasScript, pnpm, ROOT, run } from './run.js'

const [task = '', ...args] = process.argv.slice(2)

/** @param {Parameters<typeof install>[0]} level */
function installAndBuild(level) {
  install(level)
  buildPlatform()
  if (level !== 'platform') buildPackages()
}

/** npm passes SIGTERM to its shell, and some shells die of it without passing it on. */
function stopWithParent() {
  const parent = process.ppid
  const watch = setInterval(() => {
    if (process.ppid === parent) return
    clearInterval(watch)
    process.kill(process.pid, 'SIGTERM')
  }, 250).unref()
}

/** @type {Record<string, () => unknown>} */
const TASKS = {
  async start() {
    stopWithParent()
    installAndBuild('platform')
    process.argv.splice(2, 1, 'serve')
    await import('../dist/cli.js')
  },

  async demo() {
    installAndBuild('platform')
    await import('../dist/cli.js')
  },

  build: () => installAndBuild('packages'),

  test() {
    installAndBuild('test')
    run('vitest', ['run', ...args])
  },

  'test:e2e'() {
    installAndBuild('everything')
    run('vitest', ['run', '--config', 'vitest.e2e.config.ts', ...args])
  },

  bench() {
    installAndBuild('everything')
    run('tsx', ['e2e/bench/main.ts', ...args])
  },

  promises() {
    installAndBuild('everything')
    run('tsx', ['e2e/promises/main.ts', ...args])
  },

  failover() {
    installAndBuild('everything')
    run('tsx', ['e2e/failover/main.ts', ...args])
  },

  simulate() {
    install('test')
    run('tsx', ['e2e/leases/simulation/main.ts', ...args])
  },

  lint() {
    install('platform')
    run('biome', ['check', '--error-on-warnings', '.', ...args])
  },

  typecheck() {
    install('test')
    run('tsc', ['-p', '.'])
    if (hasScript('apps/dashboard', 'check')) run('npm', ['run', '--silent', 'check'], 'apps/dashboard')
  },

  schemas() {
    install('platform')
    run('tsx', ['packages/api/src/schemas/write.ts'])
  },

  dev() {
    install('platform')
    const watch = ['watch', '--clear-screen=false', 'apps/server/src/cli.ts', 'serve', ...args]
    spawn('tsx', watch, childOptions())
    for (const script of ['dev', 'dev:portal']) {
      if (hasScript('apps/dashboard', script)) spawn('npm', ['run', script], childOptions('apps/dashboard'))
    }
  },

  pack() {
    installAndBuild('packages')
    const artifacts = join(ROOT, 'artifacts')
    rmSync(artifacts, { recursive: true, force: true })
    for (const folder of ['.', 'packages/client', 'packages/secrets']) {
      pnpm(['pack', '--pack-destination', artifacts, '--loglevel=error'], folder)
    }
  },

  // npm runs this when it installs from a git URL. pnpm runs it on each install, the one below included.
  prepare() {
    if (process.env.APIKEE_INSIDE_SCRIPT || process.env.npm_config_user_agent?.startsWith('pnpm/')) return
    installAndBuild('platform')
  },
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Apikee needs Node 20.19 or later. This is Node ${process.versions.node}.`)
  process.exit(1)
}
if (!Object.hasOwn(TASKS, task)) {
  console.error(`Unknown task "${task}". The tasks are: ${Object.keys(TASKS).join(', ')}.`)
  process.exit(2)
}
await TASKS[task]?.()
