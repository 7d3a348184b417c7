import { describeModules, removeModules } from './modules.js'
import { PNPM, pnpm } from './run.js'
import { fingerprint, readStamp, stamp } from './stamps.js'

/** What each level leaves out. A level includes those before it. */
const LEFT_OUT = {
  platform: ['@apikee/e2e', '@apikee/examples', '@apikee/secrets'],
  packages: ['@apikee/e2e', '@apikee/examples'],
  test: ['@apikee/e2e'],
  everything: [],
}

const LEVELS = /** @type {(keyof typeof LEFT_OUT)[]} */ (Object.keys(LEFT_OUT))

const describeInstallation = () => [PNPM, process.platform, process.arch, ...describeModules()].join('\n')

/** @param {keyof typeof LEFT_OUT} needed */
export function install(needed) {
  const inputs = fingerprint(['pnpm-lock.yaml', 'pnpm-workspace.yaml'])
  const last = readStamp('install')
  const isAsLeft = last.output === describeInstallation()
  // Never narrower than before: pnpm would leave the other folders with links to old packages.
  const level = LEVELS.findLast((each) => each === needed || (isAsLeft && each === last.level)) ?? needed
  if (isAsLeft && last.inputs === inputs && last.level === level) return

  console.error('Installing dependencies')
  stamp('install', () => {
    // pnpm trusts its own records, and keeps what others put there. The stamps of the builds go too.
    if (!isAsLeft) removeModules()
    pnpm([
      'install',
      '--frozen-lockfile',
      '--prefer-offline',
      // The build tools are needed even where NODE_ENV is production.
      '--prod=false',
      '--config.confirm-modules-purge=false',
      '--config.update-notifier=false',
      ...LEFT_OUT[level].map((name) => `--filter=!${name}`),
      '--include-workspace-root',
    ])
    return { level, inputs, output: describeInstallation() }
  })
}
