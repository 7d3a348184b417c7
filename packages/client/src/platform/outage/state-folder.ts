import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'
import type * as fs from 'node:fs'
import { hashKey } from '@apikee/protocol/fingerprint'
import type { Alarm } from '../../alarm.ts'
import { ApikeeError } from '../../errors.ts'
import type { PlatformSettings } from '../../settings.ts'
import { codeOf } from '../transport/transport.ts'

const IV_BYTES = 12
const TAG_BYTES = 16
const PRIVATE = { mode: 0o600 }

/**
 * One app's part of `stateDir`. All in it is AES-256-GCM under a key derived from the server key. A file is
 * replaced in one step, so several processes may share it. Once it is open, no failure here reaches a request.
 */
export class StateFolder {
  readonly fs: typeof fs
  readonly root: string
  readonly path: string
  /** Names this process in the files that it alone writes. */
  readonly writer = randomBytes(6).toString('hex')
  readonly #key: Buffer
  readonly #alarm: Alarm

  /** @throws ApikeeError `CONFIG` when the folder cannot be written. */
  constructor(
    root: string,
    { serverKey, projectEnv }: Pick<PlatformSettings, 'serverKey' | 'projectEnv'>,
    alarm: Alarm,
  ) {
    this.#alarm = alarm
    this.#key = Buffer.from(hkdfSync('sha256', serverKey, projectEnv, 'apikee-state-v1', 32))
    try {
      this.fs = process.getBuiltinModule('node:fs')
      this.root = process.getBuiltinModule('node:path').resolve(root)
      this.path = `${this.root}/${hashKey(this.#key.toString('hex')).slice(0, 16)}`
      this.fs.mkdirSync(this.path, { recursive: true, mode: 0o700 })
      this.fs.accessSync(this.path, this.fs.constants.W_OK)
    } catch (cause) {
      const problem = codeOf(cause) ?? 'this runtime has no files'
      const message = `\`stateDir\` (APIKEE_STATE_DIR) must be a folder that the app can write to: ${root} (${problem}).`
      throw new ApikeeError('CONFIG', message, { cause })
    }
  }

  /** The names that start with `prefix`, in order, in this folder or another. */
  list(prefix: string, path = this.path): string[] {
    try {
      return this.fs
        .readdirSync(path)
        .filter((name) => name.startsWith(prefix))
        .sort()
    } catch {
      return []
    }
  }

  /** Milliseconds since a file was written; none if it is gone. */
  ageOf(name: string): number {
    const changedAt = this.attempt(() => this.fs.statSync(`${this.path}/${name}`).mtimeMs, 'ENOENT')
    return changedAt === undefined ? 0 : Math.abs(Date.now() - changedAt)
  }

  seal(text: string): Buffer {
    return Buffer.concat([...this.#encrypt([Buffer.from(text)])])
  }

  /** Nothing, if it is damaged. */
  open(sealed: Buffer): Buffer | undefined {
    try {
      const iv = sealed.subarray(0, IV_BYTES)
      const decipher = createDecipheriv('aes-256-gcm', this.#key, iv, { authTagLength: TAG_BYTES })
      decipher.setAuthTag(sealed.subarray(-TAG_BYTES))
      const plain = decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES))
      decipher.final()
      return plain
    } catch {
      return undefined
    }
  }

  /** A record for `append`. The line break comes first, so a line that a full disk cut short does not spoil the next. */
  toLine(record: string): string {
    return `\n${this.seal(record).toString('base64')}`
  }

  /** `damaged` counts the lines that did not decrypt. */
  fromLines(text: string): { records: string[]; damaged: number } {
    const lines = text.split('\n').filter(Boolean)
    const records = lines.flatMap((line) => this.open(Buffer.from(line, 'base64'))?.toString() ?? [])
    return { records, damaged: lines.length - records.length }
  }

  read(name: string): Buffer | undefined {
    const sealed = this.attempt(() => this.fs.readFileSync(`${this.path}/${name}`), 'ENOENT')
    const plain = sealed && this.open(sealed)
    if (sealed && !plain) this.report(`The file ${this.path}/${name} is damaged, and is passed over.`)
    return plain
  }

  readJson<Value>(name: string): Value | undefined {
    const plain = this.read(name)
    return plain && JSON.parse(plain.toString())
  }

  writeJson(name: string, value: unknown): void {
    const draft = this.#draftOf(name)
    this.attempt(() => {
      this.#remake()
      this.fs.writeFileSync(draft, this.seal(JSON.stringify(value)), PRIVATE)
      this.fs.renameSync(draft, `${this.path}/${name}`)
    })
  }

  /** A piece at a time, so that a large file does not hold the process up. Answers whether it was written. */
  async write(name: string, pieces: Iterable<Buffer>): Promise<boolean> {
    const { writeFile, rename, rm } = this.fs.promises
    const draft = this.#draftOf(name)
    try {
      this.#remake()
      await writeFile(draft, this.#encrypt(pieces), PRIVATE)
      await rename(draft, `${this.path}/${name}`)
      return true
    } catch (cause) {
      this.#failed(cause)
      await rm(draft, { force: true }).catch(() => {})
      return false
    }
  }

  /** Answers whether it was written. */
  append(name: string, text: string): boolean {
    const write = (): true => {
      this.fs.appendFileSync(`${this.path}/${name}`, text, PRIVATE)
      return true
    }
    return Boolean(this.attempt(write, 'ENOENT') ?? this.attempt(() => this.#remake() && write()))
  }

  /** Makes an empty file, or renews its age. */
  touch(name: string): void {
    this.append(name, '')
    this.attempt(() => this.fs.utimesSync(`${this.path}/${name}`, new Date(), new Date()), 'ENOENT')
  }

  remove(name: string): void {
    this.attempt(() => this.fs.unlinkSync(`${this.path}/${name}`), 'ENOENT')
  }

  /** Gives nothing on a failure, which it reports unless it has the code that is `expected`. */
  attempt<Result>(work: () => Result, expected?: string): Result | undefined {
    try {
      return work()
    } catch (cause) {
      if (!expected || codeOf(cause) !== expected) this.#failed(cause)
      return undefined
    }
  }

  report(message: string, cause?: unknown): void {
    this.#alarm.raise(new ApikeeError('STATE_FAILED', message, cause === undefined ? undefined : { cause }))
  }

  #failed(cause: unknown): void {
    this.report(`The state in ${this.path} cannot be kept (${codeOf(cause)}): it is in memory only.`, cause)
  }

  /** Cleaners of temporary folders remove what has been idle. */
  #remake(): true {
    this.fs.mkdirSync(this.path, { recursive: true, mode: 0o700 })
    return true
  }

  #draftOf(name: string): string {
    return `${this.path}/draft-${name}-${randomBytes(6).toString('hex')}`
  }

  *#encrypt(pieces: Iterable<Buffer>): Generator<Buffer> {
    const iv = randomBytes(IV_BYTES)
    const cipher = createCipheriv('aes-256-gcm', this.#key, iv)
    yield iv
    for (const piece of pieces) yield cipher.update(piece)
    yield Buffer.concat([cipher.final(), cipher.getAuthTag()])
  }
}
