import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startTestServer } from '../../packages/api/src/testing/index.ts'
import { createPortalShop } from '../../packages/api/src/testing/portal.ts'
import { freePort, isListening } from '../support/ports.ts'
import { makeTempFolder, startProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'
import { readSample } from '../support/samples.ts'

const TEMP = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`)

const PROXIES = {
  nginx: {
    language: 'nginx',
    args: (folder) => ['-p', folder, '-c', 'config'],
    config: (port, sample) =>
      `daemon off; pid nginx.pid; events {} http { access_log off; ${TEMP.join(' ')} server { listen 127.0.0.1:${port}; ${sample} } }`,
  },
  caddy: {
    language: 'caddyfile',
    args: () => ['run', '--adapter', 'caddyfile', '--config', 'config'],
    config: (port, sample) => `{\nadmin off\n}\n:${port} {\nbind 127.0.0.1\n${sample}}\n`,
  },
}

test.each(Object.entries(PROXIES))(
  "the manual's recipe for %s publishes the portal under another path, and nothing else",
  async (program, { language, args, config }) => {
    const port = await freePort()
    const origin = `http://127.0.0.1:${port}`
    const server = await startTestServer({ settings: { portalUrl: `${origin}/developers` } })
    onTestFinished(server.close)
    const folder = makeTempFolder()
    chmodSync(folder.path, 0o711)
    const sample = readSample('docs/portal.md', { language }).replace(
      '127.0.0.1:3000',
      new URL(server.url).host,
    )
    writeFileSync(join(folder.path, 'config'), config(port, sample))
    const env = { XDG_CONFIG_HOME: folder.path, XDG_DATA_HOME: folder.path }
    const proxy = startProcess(findProgram(program), args(folder.path), { cwd: folder.path, env })
    onTestFinished(() => proxy.stop().then(folder.remove))
    await proxy.until(() => isListening(port))

    const link = new URL(await (await (await createPortalShop(server)).addCustomer()).link())
    const opened = await fetch(new URL('trpc/portal.open', link), {
      method: 'POST',
      headers: { origin, 'content-type': 'application/json' },
      body: JSON.stringify({ token: link.hash.slice(1) }),
    })
    const [cookie, ...attributes] = opened.headers.get('set-cookie').split('; ')
    expect(attributes).toContain('Path=/developers')
    const keys = await fetch(new URL('trpc/portal.listKeys?input={"limit":1}', link), { headers: { cookie } })
    expect((await keys.json()).result.data).toMatchObject({
      data: [{ name: 'First' }],
      pagination: { limit: 1 },
    })

    expect((await fetch(`${origin}/developers`, { redirect: 'manual' })).headers.get('location')).toMatch(
      /\/developers\/$/,
    )
    expect(await (await fetch(`${server.url}/api/v1/channel`)).text()).toContain('publicKey')
    for (const path of ['/api/v1/channel', '/developers/api/v1/channel']) {
      expect(await (await fetch(origin + path)).text(), path).not.toContain('publicKey')
    }
  },
)
