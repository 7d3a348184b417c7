import { issueClientKey } from '@apikee/protocol/client-key'
import { afterEach, beforeEach, type MockInstance, vi } from 'vitest'
import { Apikee, type ApikeeError, ApikeeKeyEngine } from '../index.ts'
import { startLoopbackPlatform } from './loopback-platform.ts'

export const SECRET = 'the-apps-own-signing-secret-0123456789'
export const UNAVAILABLE = { ok: false, code: 'SERVER_UNAVAILABLE', status: 503 }
export const ownKey = (options = {}) => new ApikeeKeyEngine([SECRET]).create({ tenant: 'acme', ...options })
export const forgedKey = () => issueClientKey({ tid: 'acme', scp: ['*'], env: 'production' }, 'guess').rawKey
export const many = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 })
export const advance = (ms) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms })
export const stall = () => new Promise(() => {})

/** Importing this file gives each test a platform of its own, and closes the SDKs that it made. */
export let platform: Awaited<ReturnType<typeof startLoopbackPlatform>>
export let errors: ApikeeError[]
export let log: MockInstance
let opened: Apikee[]

export function create(options = {}) {
  const onError = (error) => errors.push(error)
  opened.push(new Apikee({ ...platform.options, secret: SECRET, serverTimeout: 20_000, onError, ...options }))
  return opened.at(-1)
}

export async function connect(options = {}) {
  const apikee = create(options)
  await apikee.ready()
  return apikee
}

/** Holds the platform's answers until the function that it gives is called. */
export function hold() {
  let release = () => {}
  const gate = new Promise((resolve) => {
    release = () => resolve(false)
  })
  platform.intercept = () => gate
  return release
}

beforeEach(async () => {
  platform = await startLoopbackPlatform()
  errors = []
  opened = []
  log = vi.spyOn(console, 'error').mockImplementation(() => {})
})

afterEach(async () => {
  vi.useRealTimers()
  await platform.stop()
  await Promise.all(opened.map((apikee) => apikee.close()))
  log.mockRestore()
})
