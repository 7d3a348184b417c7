import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { parseInput } from '../operations/parse.ts'
import { fileInput } from './input.ts'

const TEXT = 'name;price\r\nZoë 😀;5 €\r\n'.repeat(100)
const utf16le = (text) => Buffer.from(text, 'utf16le')

async function read(file) {
  let text = ''
  for await (const piece of parseInput(fileInput, file).text()) text += piece
  return text
}

function trickle(bytes, size = 7) {
  const count = Math.ceil(bytes.length / size)
  return Readable.from(Array.from({ length: count }, (_, at) => bytes.subarray(at * size, (at + 1) * size)))
}

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16le(TEXT)],
  ['UTF-16LE with a mark', utf16le(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16le(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16le(`\ufeff${TEXT}`).swap16()],
])('%s reads the same whole or split inside characters', async (_name, bytes) => {
  expect(await read({ content: trickle(bytes) })).toBe(TEXT)
  expect(await read({ contentBase64: bytes.toString('base64') })).toBe(TEXT)
})

test('text loses its mark, and an empty file is empty', async () => {
  expect(await read({ content: `\ufeff${TEXT}` })).toBe(TEXT)
  expect(await read({ content: trickle(Buffer.alloc(0)) })).toBe('')
})

test('a code page is refused with its line until it is named', async () => {
  const bytes = Buffer.from(`${'plain\n'.repeat(400)}Zo\xeb \x80`, 'latin1')
  await expect(read({ content: trickle(bytes) })).rejects.toThrow(/line 401 is not valid UTF-8.*windows-1252/)
  expect(await read({ content: trickle(bytes), encoding: 'windows-1252' })).toMatch(/\nZoë €$/)
})

test('a mark overrules the named encoding', async () => {
  expect(await read({ content: trickle(Buffer.from('\ufeffZoë')), encoding: 'latin1' })).toBe('Zoë')
})

test.each([
  [{ contentBase64: Buffer.from('1f8b0800', 'hex').toString('base64') }, /gzip/],
  [{ contentBase64: Buffer.from('€').subarray(0, 2).toString('base64') }, /line 1 is not valid UTF-8/],
  [{ content: `${TEXT}\0` }, /line 201 holds a NUL/],
  [{ content: 'a', encoding: 'klingon' }, /name of an encoding/],
  [{ content: 'a', contentBase64: 'YQ==' }, /either content or contentBase64/],
  [{ content: 5 }, /must be text/],
  [{}, /either content or contentBase64/],
])('what is no text file is refused by name (%#)', async (file, message) => {
  await expect(read(file)).rejects.toThrow(message)
})

test('reading stops at 64 MiB', async () => {
  let sent = 0
  async function* endless() {
    for (; ; sent++) yield Buffer.alloc(1024 * 1024, 'a')
  }
  await expect(read({ content: endless() })).rejects.toThrow(/limit of 64 MiB/)
  expect(sent).toBe(64)
})

test('an upload that breaks off is an error, not a shorter file', async () => {
  async function* broken() {
    yield Buffer.from(TEXT)
    throw new Error('aborted')
  }
  await expect(read({ content: broken() })).rejects.toThrow(/did not arrive in full/)
})
