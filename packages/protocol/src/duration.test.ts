import { expect, test } from 'vitest'
import { parseDuration } from './duration.ts'

test('a duration needs a unit', () => {
  expect(['45s', '30m', '1d'].map(parseDuration)).toEqual([45_000, 1_800_000, 86_400_000])
  expect(['30', '1x', '-5d', '1.5h'].filter(parseDuration)).toEqual([])
})
