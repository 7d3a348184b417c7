import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { freePort } from '../../support/ports.ts'
import { type App, startApp, type Variables } from '../../support/processes.ts'
import { type Call, type Life, now } from '../history.ts'

const APP = fileURLToPath(new URL('app.js', import.meta.url))
const SHIFT_CLOCK = new URL('shift-clock.js', import.meta.url).href

export type GuardedApp = Awaited<ReturnType<typeof startGuardedApp>>

/** An app that can be killed and started again on the same port. `folder` is its own, and holds its records. */
export async function startGuardedApp(app: number, folder: string, settings: Variables) {
  mkdirSync(folder)
  const port = await freePort()
  const clockFile = join(folder, 'clock')
  const lives: (Omit<Life, 'calls'> & { file: string; child: App })[] = []
  const current = () => lives.at(-1) as (typeof lives)[number]

  function shiftClock(minutes: number): void {
    writeFileSync(`${clockFile}.next`, `${minutes}`)
    renameSync(`${clockFile}.next`, clockFile)
  }

  async function start(): Promise<void> {
    const file = join(folder, `${lives.length}.jsonl`)
    const own = { PORT: `${port}`, RECORD_FILE: file, CLOCK_FILE: clockFile }
    const child = await startApp(APP, {
      env: { ...settings, ...own, NODE_OPTIONS: `--import=${SHIFT_CLOCK}` },
    })
    lives.push({ app, from: now(), to: Infinity, killed: false, file, child })
  }

  shiftClock(0)
  await start()
  return {
    port,
    get pid(): number {
      return current().child.pid
    },
    start,
    shiftClock,
    async kill(): Promise<void> {
      const life = current()
      Object.assign(life, { to: now(), killed: true })
      const { code } = await life.child.stop('SIGKILL')
      if (code !== null) throw new Error(`App ${app} had ended by itself:\n${life.child.output()}`)
    },
    stop: () => current().child.stop(),
    output: (): string => lives.map(({ child }) => child.output()).join(''),
    readLives: (): Life[] =>
      lives.map(({ file, child, ...life }) => ({ ...life, calls: readCalls(file, life.to) })),
  }
}

function readCalls(file: string, endOfLife: number): Call[] {
  const calls = new Map<string, Call>()
  // What follows the last line break is nothing, or a line still being written.
  for (const line of readFileSync(file, 'utf8').split('\n').slice(0, -1)) {
    const { at, ...fields } = JSON.parse(line)
    const arrived = calls.get(fields.mark)
    if (arrived) Object.assign(arrived, fields, { to: at })
    else calls.set(fields.mark, { ...fields, from: at, to: Math.max(at, endOfLife) })
  }
  return [...calls.values()].sort((a, b) => a.to - b.to)
}
