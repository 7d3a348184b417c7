import { existsSync, readFileSync } from 'node:fs'
import { defineConfig } from 'tsdown'
import { inferAdminTypes } from './infer-admin-types.js'

const { exports } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))

/** The subpath `./x` of package.json is the folder `src/x`. */
const entry = Object.keys(exports)
  .map((subpath) => [subpath === '.' ? 'index' : subpath.slice(2), `src/${subpath}/index.ts`])
  .filter(([, file]) => existsSync(new URL(file as string, import.meta.url)))

inferAdminTypes()

export default defineConfig({
  entry: Object.fromEntries(entry),
  format: ['esm', 'cjs'],
  target: 'node20.19',
  fixedExtension: false,
  // The protocol lies outside this package, and its types are emitted only when the whole program is loaded.
  dts: { eager: true },
})
