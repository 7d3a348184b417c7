// Test files share a worker, so that their libraries load once. Each still starts as if it had its own.
import fc from 'fast-check'
import { afterAll, vi } from 'vitest'

// Our own modules are evaluated anew: some warn only once, and some test helpers register hooks.
vi.resetModules()

const env = { ...process.env }
// Hono's Node server puts its own in their place.
const { Request, Response } = globalThis

afterAll(() => {
  fc.resetConfigureGlobal()
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name]
  Object.assign(process.env, env)
  for (const [name, value] of Object.entries({ Request, Response }))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true })
})
