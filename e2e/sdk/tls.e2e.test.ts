import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { createServer } from 'node:tls'
import { expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { makeTempFolder, ROOT, runProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'
import { createShop } from '../support/shop.ts'

// It is never closed: the process must end by itself.
const APP = `
  import { Apikee } from '@apikee/client'
  const errors = []
  const apikee = new Apikee({ failOpen: false, onError: (error) => errors.push(error.message) })
  const verdicts = [await apikee.validate(process.env.KEY), await apikee.validate(process.env.KEY)]
  console.log(JSON.stringify({ admitted: verdicts.filter((verdict) => verdict.ok).length, error: errors[0] }))`

test('the SDK reaches a platform behind TLS, and only under a trusted certificate for its name', async () => {
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  const folder = makeTempFolder()
  onTestFinished(() => server.close().then(folder.remove))
  const shop = await createShop(server)
  const [{ key }] = await shop.addClients(1)

  const [keyFile, certFile] = ['key.pem', 'cert.pem'].map((name) => join(folder.path, name))
  const flags = 'req -x509 -nodes -newkey rsa:2048 -subj /CN=localhost -addext subjectAltName=DNS:localhost'
  await runProcess(findProgram('openssl'), [...flags.split(' '), '-keyout', keyFile, '-out', certFile])
  const names = []
  const front = createServer({ key: readFileSync(keyFile), cert: readFileSync(certFile) }, (socket) => {
    names.push(socket.servername)
    const back = connect(server.port, '127.0.0.1').on('error', () => {})
    socket
      .on('error', () => {})
      .pipe(back)
      .pipe(socket)
  })
  await once(front.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => front.close())

  async function run(host, NODE_EXTRA_CA_CERTS) {
    const APIKEE_SERVER_URL = `https://${host}:${front.address().port}`
    const env = { ...shop.settings, APIKEE_SERVER_URL, NODE_EXTRA_CA_CERTS, KEY: key }
    const options = { cwd: join(ROOT, 'e2e'), env }
    return JSON.parse(await runProcess(process.execPath, ['--input-type=module', '-e', APP], options))
  }

  expect(await run('localhost', certFile)).toEqual({ admitted: 2 })
  expect(names).toEqual(['localhost'])
  expect(await run('localhost')).toEqual({ admitted: 0, error: expect.stringContaining('SELF_SIGNED') })
  expect(await run('127.0.0.1', certFile)).toEqual({ admitted: 0, error: expect.stringContaining('ALTNAME') })
  expect(await shop.countLogs()).toBe(2)
})
