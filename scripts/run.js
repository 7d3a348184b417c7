// The scripts in this folder are plain JavaScript without dependencies: they run before anything is installed.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))
export const PNPM = 'pnpm@10.34.9'

/** npm hands its own flags down as variables. These would send a nested install somewhere else. */
const OUTER_INSTALL_FLAG = /^npm_config_(global|prefix|location|omit|include|only|production|dry_run|force)$/i

/** @param {string} cwd */
export function childOptions(cwd = '.') {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_INSTALL_FLAG.test(name))
  return {
    cwd: join(ROOT, cwd),
    stdio: /** @type {const} */ ('inherit'),
    // npm, npx and the installed tools are batch files on Windows.
    shell: process.platform === 'win32',
    env: {
      ...Object.fromEntries(inherited),
      PATH: `${join(ROOT, 'node_modules/.bin')}${delimiter}${process.env.PATH}`,
      APIKEE_INSIDE_SCRIPT: '1',
    },
  }
}

/**
 * Runs a program to its end, and ends this script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {string} [cwd] relative to the repository
 */
export function run(command, args, cwd) {
  const { status, error } = spawnSync(command, args, childOptions(cwd))
  if (status === 0) return
  console.error(`\n"${[command, ...args].join(' ')}" failed${error ? `: ${error.message}` : '.'}`)
  process.exit(status ?? 1)
}

/**
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function pnpm(args, cwd) {
  run('npx', ['--yes', '--prefer-offline', PNPM, ...args], cwd)
}

/**
 * @param {string} folder
 * @param {string} script
 */
export function hasScript(folder, script) {
  return Boolean(JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).scripts?.[script])
}
