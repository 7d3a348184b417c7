import { type SpawnOptions, spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { freePort, isListening } from './ports.ts'

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url))

/** `undefined` unsets a variable. */
export type Variables = Record<string, string | undefined>

export interface ProcessOptions extends Pick<SpawnOptions, 'cwd' | 'uid' | 'gid' | 'detached'> {
  env?: Variables
}

export interface Finished {
  /** Null after death by a signal. */
  code: number | null
  signal: NodeJS.Signals | null
  stdout: string
  stderr: string
}

export interface Child {
  pid: number
  stdout(): string
  /** Standard output and standard error, as they came. */
  output(): string
  finished: Promise<Finished>
  /** Waits until `check` gives something. Fails, with the output, if the process ends first. */
  until<T>(check: () => T | Promise<T>, timeoutMs?: number): Promise<NonNullable<T>>
  /** Sends the signal and waits for the end. Safe to call again. */
  stop(signal?: NodeJS.Signals): Promise<Finished>
}

const OUR_SETTINGS = /^(APIKEE_|DATABASE_URL|PORT$|HOST$|VITEST|NODE_ENV$|TEST$|npm_(package|lifecycle)_)/
const READY_TIMEOUT_MS = 90_000
const STOP_TIMEOUT_MS = 40_000

/** Starts a program that sees none of the test run's own settings, and ends it at the latest with this process. */
export function startProcess(command: string, args: string[], options: ProcessOptions = {}): Child {
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name)),
  )
  const child = spawn(command, args, {
    cwd: ROOT,
    ...options,
    env: { ...inherited, ...options.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const seen = { stdout: '', stderr: '', both: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text
      seen.both += text
    })
  }
  child.on('error', (error) => {
    seen.stderr += error.message
    seen.both += error.message
  })

  let hasEnded = false
  const end = (): void => void child.kill()
  process.setMaxListeners(0).on('exit', end)
  const finished = new Promise<Finished>((resolve) => {
    child.on('close', (code, signal) => {
      hasEnded = true
      process.off('exit', end)
      resolve({ code, signal, stdout: seen.stdout, stderr: seen.stderr })
    })
  })

  return {
    pid: child.pid ?? Number.NaN,
    stdout: () => seen.stdout,
    output: () => seen.both,
    finished,
    async until(check, timeoutMs = READY_TIMEOUT_MS) {
      for (const deadline = Date.now() + timeoutMs; ; await sleep(25)) {
        const wasOver = hasEnded || Date.now() > deadline
        const found = await check()
        if (found) return found
        if (!wasOver) continue
        end()
        throw new Error(`${command} ${args.join(' ')} ${hasEnded ? 'ended' : 'timed out'}:\n${seen.both}`)
      }
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal)
      const force = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS)
      return finished.finally(() => clearTimeout(force))
    },
  }
}

/** Runs a program to its end and gives its standard output. Any exit code but 0 is an error. */
export async function runProcess(command: string, args: string[], options?: ProcessOptions): Promise<string> {
  const child = startProcess(command, args, options)
  const { code, stdout } = await child.finished
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}:\n${child.output()}`)
  return stdout
}

export interface App extends Child {
  port: number
  url: string
}

/** Runs a JavaScript or TypeScript file with a free `PORT`, and waits until it listens there. */
export async function startApp(file: string, options: ProcessOptions = {}): Promise<App> {
  const port = Number(options.env?.PORT ?? (await freePort()))
  const loader = /\.[cm]?ts$/.test(file) ? ['--import', join(ROOT, 'node_modules/tsx/dist/loader.mjs')] : []
  const env = { ...options.env, PORT: String(port) }
  const child = startProcess(process.execPath, [...loader, file], { ...options, env })
  await child.until(() => isListening(port))
  return { ...child, port, url: `http://127.0.0.1:${port}` }
}

/** A new mode-700 folder outside the checkout. */
export function makeTempFolder(): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), 'apikee-e2e-'))
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }) }
}
