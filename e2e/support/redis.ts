import { isListening } from './ports.ts'
import { type Child, startProcess } from './processes.ts'
import { findProgram } from './programs.ts'

/** Starts a Redis on loopback that saves nothing, and waits until it listens. */
export async function startRedis(port: number): Promise<Child> {
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '']
  const redis = startProcess(findProgram('redis-server'), args)
  await redis.until(() => isListening(port))
  return redis
}
