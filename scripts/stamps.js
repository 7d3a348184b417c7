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
 * @param {string} name
 * @param {string} inputs a fingerprint
 */
export function isStamped(name, inputs) {
  return existsSync(join(STAMPS, name)) && readFileSync(join(STAMPS, name), 'utf8') === inputs
}

/**
 * Does the work and records its inputs. Work that was interrupted leaves no stamp.
 * @param {string} name
 * @param {string} inputs a fingerprint
 * @param {() => void} work
 */
export function stamp(name, inputs, work) {
  rmSync(join(STAMPS, name), { force: true })
  work()
  mkdirSync(STAMPS, { recursive: true })
  writeFileSync(join(STAMPS, name), inputs)
}
