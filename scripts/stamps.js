import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './run.js'

// Inside node_modules, so that deleting that folder forgets everything.
const STAMPS = join(ROOT, 'node_modules/.cache/apikee')
const NOT_SOURCE = /^(\..*|node_modules|dist|build|.*\.test\.ts|.*\.tsbuildinfo)$/

/**
 * A hash of the names and contents of files and folders.
 * @param {string[]} paths relative to the repository
 */
export function fingerprint(paths) {
  const hash = createHash('sha256')
  /** @param {string} path */
  const add = (path) => {
    const file = join(ROOT, path)
    if (!existsSync(file)) return
    if (!statSync(file).isDirectory()) {
      hash.update(`${path}\0`).update(readFileSync(file))
      return
    }
    for (const name of readdirSync(file).sort()) if (!NOT_SOURCE.test(name)) add(`${path}/${name}`)
  }
  paths.forEach(add)
  return hash.digest('hex')
}

/**
 * What was recorded under this name. A stamp that is missing or unreadable records nothing.
 * @param {string} name
 * @returns {Record<string, string | undefined>}
 */
export function readStamp(name) {
  try {
    return { ...JSON.parse(readFileSync(join(STAMPS, name), 'utf8')) }
  } catch {
    return {}
  }
}

/**
 * Does the work and records what it gives. Work that was interrupted leaves no stamp.
 * @param {string} name
 * @param {() => Record<string, string>} work
 */
export function stamp(name, work) {
  rmSync(join(STAMPS, name), { force: true })
  const record = work()
  mkdirSync(STAMPS, { recursive: true })
  writeFileSync(join(STAMPS, name), JSON.stringify(record))
}
