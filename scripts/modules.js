// What is in the workspace's node_modules folders, whoever put it there.
import { existsSync, lstatSync, readdirSync, readlinkSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './run.js'
import { fingerprint } from './stamps.js'

/** @param {string} folder relative to the repository, as are the paths that it gives */
function entriesOf(folder) {
  const path = join(ROOT, folder)
  return existsSync(path) ? readdirSync(path).map((name) => `${folder}/${name}`) : []
}

const moduleFolders = () =>
  ['.', 'e2e', ...['apps', 'packages'].flatMap(entriesOf)]
    .map((folder) => `${folder}/node_modules`)
    .filter((folder) => existsSync(join(ROOT, folder)))

/** Changes when a package comes, goes or is replaced, but not when a tool keeps a cache there. */
export function describeModules() {
  const packages = moduleFolders()
    .flatMap(entriesOf)
    .filter((entry) => !/\/\.[^/]+$/.test(entry))
    .flatMap((entry) => (/\/@[^/]+$/.test(entry) ? entriesOf(entry) : entry))
    .map((entry) => {
      const path = join(ROOT, entry)
      const target = lstatSync(path).isSymbolicLink() && readlinkSync(path)
      return `${entry} ${target} ${existsSync(join(path, 'package.json'))}`
    })
  const others = ['node_modules/.pnpm', ...moduleFolders().map((folder) => `${folder}/.bin`)]
  return [...packages, ...others.flatMap(entriesOf), fingerprint(['node_modules/.pnpm/lock.yaml'])].sort()
}

export function removeModules() {
  for (const folder of moduleFolders()) {
    // A folder may be a mount point, which can only be emptied. What a link leads to is not ours.
    const entries = lstatSync(join(ROOT, folder)).isDirectory() ? entriesOf(folder) : [folder]
    for (const entry of entries) rmSync(join(ROOT, entry), { recursive: true, force: true })
  }
}
