import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'dotenv'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { dotenvProvider, fileProvider, SecretNotFoundError } from '../index.ts'
import { printed, rejection, storeOf } from '../testing/harness.ts'

let folder: string
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'apikee-secrets-'))
})
afterEach(() => rmSync(folder, { recursive: true }))

function write(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

const utf16 = (text) => Buffer.from(text, 'utf16le')
const SECRET = 'pässword=with space🔑'

test.each([
  ['no newline', (text) => text],
  ['a newline', (text) => `${text}\n`],
  ['CRLF', (text) => `${text}\r\n`],
  ['CR', (text) => `${text}\r`],
  ['blank lines and stray spaces', (text) => `\n ${text} \r\n\r\n`],
  ['a byte-order mark', (text) => `\uFEFF${text}\r\n`],
  ['UTF-16LE', (text) => utf16(`\uFEFF${text}\r\n`)],
  ['UTF-16BE', (text) => utf16(`\uFEFF${text}\r\n`).swap16()],
  ['unmarked UTF-16LE', (text) => utf16(text)],
  ['unmarked UTF-16BE', (text) => utf16(text).swap16()],
])('a file saved with %s reads like a clean one', async (_, save) => {
  write('KEY', save(SECRET))
  for (const provider of [fileProvider(folder), dotenvProvider(write('.env', save(`KEY=${SECRET}`)))]) {
    const store = storeOf(provider)
    expect([await store.get('KEY'), store.getSync('KEY')]).toEqual([SECRET, SECRET])
  }
})

describe('secret files', () => {
  test.each(['', '\r\n', '\uFEFF', utf16('\uFEFF\r\n')])('empty file %# is no secret', async (content) => {
    write('key', content)
    await expect(storeOf(fileProvider(folder)).get('key')).rejects.toThrow('"key" is empty')
  })

  test.each([Buffer.from('MARKERé', 'latin1'), 'MARKER1\0', utf16('\uFEFFMARKER').subarray(0, -1)])(
    'undecodable file %# is refused, not guessed at',
    async (content) => {
      write('key', content)
      const store = storeOf(fileProvider(folder))
      const error = await rejection(store.get('key'))
      expect(error.message).toContain('Save it as UTF-8')
      expect(printed(error, store.lines)).not.toContain('MARKER')
    },
  )

  test('inner lines are kept, and with trim off so is all white space', async () => {
    write('key', ' a\r\nb\r\n')
    expect(await storeOf(fileProvider(pathToFileURL(folder))).get('key')).toBe('a\nb')
    expect(await storeOf(fileProvider(folder, { trim: false })).get('key')).toBe(' a\r\nb\r\n')
  })

  test('a name may enter a subfolder but never leave the folder', async () => {
    mkdirSync(join(folder, 'secrets/db'), { recursive: true })
    write('secrets/db/password', 'inside')
    const outside = write('outside', 'outside')
    const store = storeOf(fileProvider(join(folder, 'secrets')))
    expect(await store.get('db/password')).toBe('inside')
    for (const name of ['../outside', 'db/../../outside', '..\\outside', outside, '..', 'db/password\0']) {
      await expect(store.get(name)).rejects.toThrow('inside the folder')
      expect(() => store.getSync(name)).toThrow('inside the folder')
    }
  })

  test('a missing folder is quiet, and a folder in place of the file is explained', async () => {
    const absent = storeOf(fileProvider(join(folder, 'absent')), dotenvProvider(join(folder, '.env')))
    await expect(absent.get('key')).rejects.toThrow(SecretNotFoundError)
    expect(absent.lines).toEqual([])
    mkdirSync(join(folder, 'key'))
    expect(() => storeOf(fileProvider(folder)).getSync('key')).toThrow('is a folder')
  })

  test("Kubernetes' symlink swap is followed, by reads under way too", async () => {
    const publish = (n) => {
      mkdirSync(join(folder, `..${n}`))
      write(`..${n}/key`, `v${n}`)
      write(`..${n}/key_PREVIOUS`, `v${n - 1}`)
      symlinkSync(`..${n}`, join(folder, '..data_tmp'))
      renameSync(join(folder, '..data_tmp'), join(folder, '..data'))
      rmSync(join(folder, `..${n - 1}`), { recursive: true, force: true })
    }
    for (const name of ['key', 'key_PREVIOUS']) symlinkSync(`..data/${name}`, join(folder, name))
    publish(1)
    const store = storeOf(fileProvider(folder, { versions: 2 }))
    for (let n = 2; n < 30; n++) {
      const during = store.getVersions('key')
      publish(n)
      expect(await during).toContain(`v${n - 1}`)
      expect(await store.getVersions('key')).toEqual([`v${n}`, `v${n - 1}`])
    }
  })
})

describe('.env files', () => {
  const sample = [
    '# COMMENTED=out',
    'export EXPORTED=yes',
    '  SPACED = a b  # comment',
    'BASE64=YQ==',
    'HASH="a#b" # comment',
    "LITERAL='a\\n$HOME '",
    'ESCAPED="a\\nb"',
    'INNER="a\\"b"',
    'BACKSLASH="a\\"',
    'TICKS=`it\'s "so"`',
    'JSON={"a":"b"}',
    'PEM="first',
    'INSIDE=the value',
    'last"',
    'stray words',
    'dotted.name: colon',
    'TWICE=1',
    'TWICE=2',
  ]

  test.each(['\n', '\r\n'])('values are those that dotenv reads, with %j between lines', (newline) => {
    const text = sample.join(newline)
    const store = storeOf(dotenvProvider(write('.env', text)))
    const expected = parse(text)
    expect(Object.keys(expected)).toHaveLength(13)
    for (const [name, value] of Object.entries(expected)) expect(store.getSync(name), name).toBe(value)
    for (const name of ['COMMENTED', 'INSIDE']) expect(() => store.getSync(name)).toThrow('not set')
    expect(process.env.EXPORTED).toBeUndefined()
  })

  test.each([
    ['KEY=MARKER#rest', 'line 2: a "#" touches the value'],
    ['KEY="MARKER', 'line 2: its quote is not closed'],
    ['KEY="MARKER"rest', 'text follows the closing quote'],
    ['KEY=“MARKER”', 'curly quotes'],
    ['KEY=""', 'is empty'],
    ['KEY= # to fill in', 'is empty'],
  ])('%s is refused without harm to its neighbours', async (line, message) => {
    const store = storeOf(dotenvProvider(write('.env', `A=1\n${line}\nB="2"\n`)))
    const error = await rejection(store.get('KEY'))
    expect(error.message).toContain(message)
    expect(printed(error, store.lines)).not.toContain('MARKER')
    expect([store.getSync('A'), store.getSync('B')]).toEqual(['1', '2'])
  })

  test('an edit is seen without a restart', async () => {
    const store = storeOf(dotenvProvider(write('.env', 'KEY=1'), { versions: 2 }))
    expect(await store.getVersions('KEY')).toEqual(['1'])
    write('.env', 'KEY=2\nKEY_PREVIOUS=1')
    expect(await store.getVersions('KEY')).toEqual(['2', '1'])
  })
})

test.each([
  ['removed', true, (path) => rmSync(path)],
  ['emptied', true, (path) => writeFileSync(path, '\n')],
  ['made unreadable', false, (path) => writeFileSync(path, Buffer.from([0xc3, 0x28]))],
])('a file that is %s counts as withdrawn: %s', async (_, withdrawn, change) => {
  const paths = [write('KEY', 'value'), write('.env', 'KEY=value')]
  const stores = [storeOf(fileProvider(folder)), storeOf(dotenvProvider(paths[1]))]
  for (const store of stores) expect(await store.getVersions('KEY')).toEqual(['value'])
  for (const path of paths) change(path)
  for (const store of stores) await expect(store.getVersions('KEY')).rejects.toMatchObject({ withdrawn })
})
