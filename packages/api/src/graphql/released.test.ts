import { readdirSync, readFileSync } from 'node:fs'
import { buildSchema, findBreakingChanges } from 'graphql'
import { expect, test } from 'vitest'

const ROOT = new URL('../../../../', import.meta.url)
const read = (path) => buildSchema(readFileSync(new URL(path, ROOT), 'utf8'))
const released = readdirSync(new URL('e2e/releases', ROOT), { recursive: true }).filter((name) =>
  name.endsWith('schema.graphql'),
)

test.each(released)('a query written against %s is still valid', (name) => {
  expect(findBreakingChanges(read(`e2e/releases/${name}`), read('docs/api/schema.graphql'))).toEqual([])
})
