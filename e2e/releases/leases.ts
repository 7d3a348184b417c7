import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Apikee } from '@apikee/client'
import type { TestServer } from '../support/platform.ts'
import { startProxy } from '../support/proxy.ts'
import { createShop } from '../support/shop.ts'

export const LEASE_STATE = 'lease-state'
export const BRANDING = { name: 'Leased Shop', color: '#0a7d55', docsUrl: 'https://docs.example.com/' }

/** A team of its own with a branded portal, and the state folder of an app that holds units and has unsent rows. */
export async function recordLeases(server: TestServer, folder: string) {
  const template = { limits: [{ name: 'life', limit: 100_000, per: 'total' }] }
  const { rest, addClients, projectEnv, serverKey } = await createShop(server, template, 'Leases')
  await rest('PUT', `/environment/${projectEnv}/portal`, BRANDING)
  const [{ key, clientId }] = await addClients(1)
  const relay = await startProxy(server.port)
  const stateDir = join(server.dataDir, LEASE_STATE)
  const options = { serverKey, projectEnv, serverUrl: relay.url, stateDir, failOpen: false }
  const app = new Apikee({ ...options, leases: true })
  const admit = async (count: number) => {
    for (let left = count; left > 0; left--)
      if (!(await app.validate(key)).ok) throw new Error('It was refused.')
  }
  await admit(2)
  await sleep(600)
  relay.refuse()
  await admit(3)
  cpSync(stateDir, join(folder, LEASE_STATE), { recursive: true })
  await app.close()
  return { serverKey, projectEnv, clientId }
}
