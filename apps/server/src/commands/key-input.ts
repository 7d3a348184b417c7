import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { LIMITS } from '@apikee/protocol/limits'
import type { Command } from 'commander'
import { readSecretFile, readSecretSetting } from '../config/secret.ts'
import { EXIT, Failure } from '../failure.ts'
import { repeated } from './flags.ts'

// Keys and secrets need never be arguments, which other users of the machine and the shell's history can see.

const MAX_INPUT_BYTES = 4 * LIMITS.keyLength
let isInputUsed = false

export function withKeyInput(command: Command, what = 'the key'): Command {
  return command
    .argument('[key]', `${what}; else from --key-file, APIKEE_KEY or standard input`)
    .option('--key-file <path>', 'a file that holds the key')
}

export function withSecretInput(command: Command): Command {
  return command.option(
    '--secret-file <path>',
    'a file that holds a signing secret, or - for standard input; may be repeated (APIKEE_SECRET)',
    repeated,
  )
}

export async function readKey(command: Command): Promise<string> {
  const [argument] = command.args
  const { keyFile } = command.opts<{ keyFile?: string }>()
  if (argument !== undefined && keyFile)
    throw new Failure('Give the key or --key-file, not both.', EXIT.usage)
  if (argument === '-' || keyFile === '-') return readInput('key')
  if (argument !== undefined) return argument.trim()
  if (keyFile) return readSecretFile(keyFile, '--key-file')
  return readSecretSetting(process.env, 'APIKEE_KEY') ?? readInput('key')
}

/** The first signs, and all of them verify. */
export async function readSecrets(command: Command): Promise<string[]> {
  const secrets: string[] = []
  for (const path of command.opts<{ secretFile?: string[] }>().secretFile ?? []) {
    secrets.push(path === '-' ? await readInput('secret') : readSecretFile(path, '--secret-file'))
  }
  if (secrets.length > 0) return secrets
  const secret = readSecretSetting(process.env, 'APIKEE_SECRET')
  if (secret) return [secret]
  throw new Failure(
    'There is no signing secret. Set APIKEE_SECRET, or add --secret-file. `apikee secret generate` makes one.',
    EXIT.usage,
  )
}

async function readInput(what: 'key' | 'secret'): Promise<string> {
  if (isInputUsed) throw new Failure('Standard input can hold the key or one secret, not both.', EXIT.usage)
  isInputUsed = true
  const text = (await (process.stdin.isTTY ? askUnseen(what) : readPipe())).trim()
  if (text === '')
    throw new Failure(
      `There is no ${what} on standard input. Add --help to see where else it can be.`,
      EXIT.usage,
    )
  if (what === 'key' && text.includes('\n'))
    throw new Failure('Standard input must hold one key.', EXIT.usage)
  return text
}

async function readPipe(): Promise<string> {
  let bytes = Buffer.alloc(0)
  for await (const chunk of process.stdin) {
    bytes = Buffer.concat([bytes, chunk])
    if (bytes.length > MAX_INPUT_BYTES)
      throw new Failure('Standard input is too long for a key or a secret.', EXIT.usage)
  }
  // Windows PowerShell saves text as UTF-16.
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)
}

async function askUnseen(what: string): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const prompt = createInterface({ input: process.stdin, output: nowhere, terminal: true })
  prompt.on('SIGINT', () => process.exit(130))
  process.stderr.write(`Paste the ${what} and press Enter: `)
  try {
    return await prompt.question('')
  } finally {
    prompt.close()
    process.stderr.write('\n')
  }
}
