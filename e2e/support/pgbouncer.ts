import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, isListening } from './ports.ts'
import { makeTempFolder, startProcess } from './processes.ts'
import { findProgram } from './programs.ts'

const NOBODY = 65_534

/** In transaction mode. */
export async function startPgBouncer(databaseUrl: string): Promise<{ url: string; close(): Promise<void> }> {
  const target = new URL(databaseUrl)
  const folder = makeTempFolder()
  const port = await freePort()
  const config = join(folder.path, 'pgbouncer.ini')
  const lines = [
    '[databases]',
    `* = host=127.0.0.1 port=${target.port} user=${target.username} password=${target.password}`,
    '[pgbouncer]',
    `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =`,
    'auth_type = any\npool_mode = transaction\ndefault_pool_size = 8',
  ]
  writeFileSync(config, lines.join('\n'))
  chmodSync(folder.path, 0o755)
  // PgBouncer refuses to run as root.
  const account = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
  const child = startProcess(findProgram('pgbouncer'), [config], { cwd: folder.path, ...account })
  await child.until(() => isListening(port))
  target.port = String(port)
  return { url: target.href, close: () => child.stop('SIGQUIT').then(folder.remove) }
}
