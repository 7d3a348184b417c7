import { pnpm } from './run.js'
import { fingerprint, isStamped, stamp } from './stamps.js'

/** What each level leaves out. A level includes those before it. */
const LEFT_OUT = {
  platform: ['@apikee/e2e', '@apikee/examples', '@apikee/secrets'],
  packages: ['@apikee/e2e', '@apikee/examples'],
  test: ['@apikee/e2e'],
  everything: [],
}

/** @param {keyof typeof LEFT_OUT} level */
export function install(level) {
  const levels = Object.keys(LEFT_OUT)
  const inputs = fingerprint(['pnpm-lock.yaml', 'pnpm-workspace.yaml'])
  if (levels.slice(levels.indexOf(level)).some((name) => isStamped(`install-${name}`, inputs))) return

  console.error('Installing dependencies')
  stamp(`install-${level}`, inputs, () =>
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
    ]),
  )
}
