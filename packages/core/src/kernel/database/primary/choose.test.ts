import { expect, test } from 'vitest'
import { chooseAmong } from './choose.ts'

const writable = (host, timeline, { cluster = 'ours', run = host } = {}) => ({
  host: { host, port: 5432 },
  role: 'writable',
  run,
  lineage: timeline && { cluster, timeline },
})

test('of two hosts that take writes, the one that was promoted later is the primary', () => {
  const [old, promoted] = [writable('old', 1), writable('promoted', 2)]
  expect(chooseAmong([old, promoted], undefined).chosen).toBe(promoted)
  expect(chooseAmong([old, promoted], old).chosen).toBe(promoted)
  expect(chooseAmong([old], promoted).error.message).toContain('old:5432 is a former primary')
})

test.each([
  ['on one timeline', writable('a', 2), writable('b', 2)],
  ['that do not tell their timelines', writable('a'), writable('b')],
  ['of different clusters', writable('a', 1), writable('b', 2, { cluster: 'theirs' })],
])('between two writable hosts %s a node does not guess, and keeps the one that it has', (_, a, b) => {
  expect(chooseAmong([a, b], undefined).error.message).toContain('is not the only one')
  expect(chooseAmong([b, a], a).chosen).toBe(a)
})

test('two names of one server are no rivals, and another cluster is no successor', () => {
  const byName = writable('db', 1, { run: 'same' })
  expect(chooseAmong([byName, writable('::1', 1, { run: 'same' })], undefined).chosen).toBe(byName)
  const stranger = writable('::2', 7, { cluster: 'theirs' })
  expect(chooseAmong([stranger], byName).error.message).toContain('[::2]:5432 is another cluster')
})
