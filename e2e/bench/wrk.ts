import { fileURLToPath } from 'node:url'
import { runProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'

export interface Load {
  requests: number
  seconds: number
  p50Ms: number
  p99Ms: number
}

/** Any answer but a 2xx, and any lost connection, fails the benchmark. */
export async function wrk(
  port: number,
  keysFile: string,
  connections: number,
  seconds: number,
): Promise<Load> {
  const script = fileURLToPath(new URL('keys.lua', import.meta.url))
  const flags = ['-t1', `-c${connections}`, `-d${seconds}s`, '--timeout', '10s', '-s', script]
  const output = await runProcess(findProgram('wrk'), [...flags, `http://127.0.0.1:${port}`, '--', keysFile])
  const { errors, ...load } = JSON.parse(output.trim().split('\n').at(-1) as string)
  if (errors > 0) throw new Error(`${errors} of ${load.requests} requests failed:\n${output}`)
  return load
}
