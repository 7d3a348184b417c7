import { fileURLToPath } from 'node:url'
import { runProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'

export interface Load {
  requests: number
  /** Those of them that got no 2xx. */
  refused: number
  seconds: number
  p50Ms: number
  p99Ms: number
}

/** Any lost connection fails the benchmark, and so does any answer but a 2xx unless `mayBeRefused`. */
export async function wrk(
  port: number,
  keysFile: string,
  connections: number,
  seconds: number,
  { prefix = '/orders/', mayBeRefused = false } = {},
): Promise<Load> {
  const script = fileURLToPath(new URL('keys.lua', import.meta.url))
  const flags = ['-t1', `-c${connections}`, `-d${seconds}s`, '--timeout', '10s', '-s', script]
  const output = await runProcess(findProgram('wrk'), [
    ...flags,
    `http://127.0.0.1:${port}`,
    '--',
    keysFile,
    prefix,
  ])
  const { lost, ...load } = JSON.parse(output.trim().split('\n').at(-1) as string)
  const errors = lost + (mayBeRefused ? 0 : load.refused)
  if (errors > 0) throw new Error(`${errors} of ${load.requests} requests failed:\n${output}`)
  return load
}
