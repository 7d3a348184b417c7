import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Apikee } from '@apikee/client'
import { getRequestListener } from '@hono/node-server'
import { readConfig } from '../config/read.ts'
import { startEmbeddedDatabase } from '../database/embedded.ts'
import type { Logger } from '../logger.ts'
import { startServer } from '../server.ts'
import { createEntrance } from './entrance.ts'
import { createExampleApi } from './example-api.ts'
import { sendHistory } from './history.ts'
import { stagePortal } from './portal.ts'
import { createShop, PROJECT_ENV, type Shop } from './shop.ts'
import { startTraffic } from './traffic.ts'
import { stageTrouble } from './trouble.ts'

export interface Demo extends Pick<Shop, 'email' | 'password' | 'serverKey' | 'key'> {
  url: string
  apiUrl: string
  dashboardLink: string
  portalLink: string
  projectEnv: string
  dataDir: string
  stop(): Promise<void>
}

const LOOPBACK = '127.0.0.1'

/** Takes nothing from the environment, so that it can touch no real platform or database. */
export async function startDemo(port: string, logger: Logger): Promise<Demo> {
  const config = readConfig({ HOST: LOOPBACK, PORT: port, APIKEE_SHUTDOWN_TIMEOUT_SECONDS: '2' })
  const dataDir = mkdtempSync(join(tmpdir(), 'apikee-demo-'))
  const undo: (() => unknown)[] = []
  async function stop(): Promise<void> {
    for (const step of undo.splice(0).reverse()) await step()
  }

  try {
    const remove = (): void => rmSync(dataDir, { recursive: true, force: true, maxRetries: 10 })
    undo.push(remove)
    const database = await startEmbeddedDatabase({ dataDir, durable: false, logger })
    undo.push(database.stop)
    // For a crash. Added after the database's own listener, which stops it.
    process.on('exit', remove)
    const masterKey = randomBytes(32).toString('hex')
    const server = await startServer({ ...config, dataDir, databaseUrl: database.url, masterKey }, logger)
    undo.push(() => server.stop())

    const { url } = server
    const shop = await createShop(server.platform, server.setupLink as string)
    const { email, password, serverKey, key } = shop
    const linkToPortal = await stagePortal(shop, `${url}/docs`)
    await sendHistory(shop)
    await stageTrouble(shop)

    const apikee = new Apikee({
      secrets: [],
      serverKey,
      projectEnv: PROJECT_ENV,
      serverUrl: url,
      serverTimeout: 10_000,
    })
    undo.push(() => apikee.close())
    await apikee.ready()
    const entrance = createEntrance(url, shop, linkToPortal)
    const exampleApi = createExampleApi(apikee)
    const site = createServer(
      getRequestListener((request, bindings) =>
        (request.url.includes(entrance.path) ? entrance.app : exampleApi).fetch(request, bindings),
      ),
    )
    await once(site.listen(0, LOOPBACK), 'listening')
    undo.push(() => site.close().closeAllConnections())

    const apiUrl = `http://${LOOPBACK}:${(site.address() as AddressInfo).port}`
    undo.push(await startTraffic(apiUrl, shop.callers))
    const dashboardLink = apiUrl + entrance.path
    return {
      url,
      apiUrl,
      dashboardLink,
      portalLink: `${dashboardLink}/portal`,
      email,
      password,
      key,
      serverKey,
      projectEnv: PROJECT_ENV,
      dataDir,
      stop,
    }
  } catch (error) {
    await stop()
    throw error
  }
}
