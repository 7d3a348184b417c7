import { chmodSync, cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, isListening } from './ports.ts'
import { makeTempFolder, ROOT, startProcess } from './processes.ts'
import { findProgram } from './programs.ts'

export interface ProxyOptions {
  platformPort: number
  appPort: number
  serverKey: string
  projectEnv: string
  /** More locations or routes for the shipped site. */
  extra?: string
  /** Lines for nginx's server block, above its include. */
  settings?: string
  /** Another shipped site than the one for an HTTP app. */
  site?: string
  php?: { root: string; port: number }
  /** Another folder than deploy/, such as a release's. */
  from?: string
}

export interface RunningProxy {
  port: number
  stop(): Promise<void>
}

/** Runs the files in deploy/ as they are, but for the site's addresses and credentials. */
async function start(
  name: 'nginx' | 'caddy',
  { from = 'deploy' }: ProxyOptions,
  prepare: (folder: string, port: number) => { args: string[]; env?: Record<string, string> },
): Promise<RunningProxy> {
  const folder = makeTempFolder()
  cpSync(join(ROOT, from, name), folder.path, { recursive: true })
  const port = await freePort()
  const { args, env } = prepare(folder.path, port)
  const child = startProcess(findProgram(name), args, { cwd: folder.path, env })
  await child.until(() => isListening(port))
  return { port, stop: () => child.stop().then(folder.remove) }
}

function siteOf(file: string, { platformPort, appPort, php, extra = '' }: ProxyOptions): string {
  return readFileSync(file, 'utf8')
    .replace(/}\s*$/, () => `${extra}\n}\n`)
    .replace(
      /127\.0\.0\.1:(3000|8080)\b/g,
      (_, port) => `127.0.0.1:${port === '3000' ? platformPort : appPort}`,
    )
    .replace(/unix[:/]\/run\/php\/php-fpm\.sock/g, `127.0.0.1:${php?.port}`)
    .replace('/var/www/app/public', `${php?.root}`)
}

export function startNginx(options: ProxyOptions): Promise<RunningProxy> {
  return start('nginx', options, (folder, port) => {
    const site = siteOf(join(folder, options.site ?? 'site.conf'), options)
      .replace('listen 8000', `listen 127.0.0.1:${port}`)
      .replace('include apikee/server.conf', (line) => `${options.settings ?? ''}\n${line}`)
      .replace(/(shop|my-app)-production/, options.projectEnv)
      .replace('YOUR_SERVER_KEY', options.serverKey)
    const temp = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (kind) => `${kind}_temp_path ${kind};`,
    )
    const main = `daemon off; pid nginx.pid; events {} http { access_log off; ${temp.join(' ')}\n${site} }`
    writeFileSync(join(folder, 'nginx.conf'), main)
    cpSync('/etc/nginx/fastcgi_params', join(folder, 'fastcgi_params'))
    // Started as root, nginx's workers are another user, who buffers large bodies here.
    chmodSync(folder, 0o711)
    return { args: ['-p', folder, '-c', 'nginx.conf'] }
  })
}

export function startCaddy(options: ProxyOptions): Promise<RunningProxy> {
  return start('caddy', options, (folder, port) => {
    const site = siteOf(join(folder, options.site ?? 'Caddyfile'), options).replace(
      ':8000 {',
      `:${port} {\nbind 127.0.0.1`,
    )
    writeFileSync(join(folder, 'Caddyfile'), `{\nadmin off\n}\n${site}`)
    const env = {
      APIKEE_SERVER_URL: `http://127.0.0.1:${options.platformPort}`,
      APIKEE_SERVER_KEY: options.serverKey,
      APIKEE_PROJECT_ENV: options.projectEnv,
      XDG_CONFIG_HOME: folder,
      XDG_DATA_HOME: folder,
    }
    return { args: ['run', '--config', 'Caddyfile'], env }
  })
}
