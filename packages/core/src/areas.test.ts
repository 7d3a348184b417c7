import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

/** From the bottom up. Files in no area, such as `open.ts`, are above them all. */
const AREAS = ['kernel', 'identity', 'metering', 'catalog', 'reports', 'protection', 'checks', 'exchange']

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const sources = readdirSync(new URL('.', import.meta.url), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|\btesting\b/.test(file))

function height(file) {
  const area = AREAS.indexOf(file.split('/')[0])
  return area === -1 ? AREAS.length : area
}

function upwardImports(file, text) {
  return [...text.matchAll(/(?:from|import) ?\(?'(\.[^']*)'/g)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((target) => height(target) > height(file) && !target.endsWith('/schema.ts'))
    .map((target) => `${file} imports ${target}`)
}

test('every folder belongs to an area', () => {
  const folders = sources.filter((file) => file.includes('/')).map((file) => file.split('/')[0])
  expect([...new Set(folders)].sort()).toEqual(AREAS.toSorted())
})

test('an area imports only those below it, and any schema', () => {
  expect(sources.flatMap((file) => upwardImports(file, read(file)))).toEqual([])
})

test.each([
  "import type { A } from '../catalog/a.ts'",
  "export * from '../index.ts'",
  "import('../checks/a.ts')",
])('it would notice %s in the kernel', (text) =>
  expect(upwardImports('kernel/errors.ts', text)).toHaveLength(1),
)

test('the manual shows the areas in this order', () => {
  const shown = [...read('../../../docs/architecture.md').matchAll(/^\| `(\w+)\/` \|/gm)].map(
    ([, area]) => area,
  )
  expect(shown).toEqual(AREAS.toReversed())
})
