import { describe, expect, test } from 'vitest'
import { cleanText } from './text.ts'

describe('text', () => {
  test('controls and lone surrogates are replaced, also where the cut splits a pair', () => {
    expect(cleanText('a\0b\n\ud800é😀', 20)).toBe('a\ufffdb\ufffd\ufffdé😀')
    expect(cleanText('ab😀', 3)).toBe('ab\ufffd')
  })
})
