import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Leases } from '../../../packages/client/src/platform/leases/leases.ts'
import { ROUTINES } from '../../../packages/core/src/kernel/database/routines.ts'
import type { Node } from './node.ts'

// Ways to put a fault into a copy of the product, to show that the oracle finds it.

const PACKAGES = fileURLToPath(new URL('../../../packages', import.meta.url))
const LEASES = join(PACKAGES, 'client/src/platform/leases')

function replaceOnce(text: string, from: string, to: string): string {
  if (text.split(from).length !== 2)
    throw new Error(`The product no longer has "${from}" once. Adapt the fault.`)
  return text.replace(from, to)
}

/** The app's side, with a change to one of the files that `leases.ts` imports. */
export async function patchApp(file: string, from: string, to: string): Promise<typeof Leases> {
  const folder = mkdtempSync(join(tmpdir(), 'apikee-fault-'))
  try {
    for (const name of ['leases.ts', file]) {
      const source = readFileSync(join(LEASES, name), 'utf8')
        .replace(/(?<=from ')\.[^']+/g, (path) => (path === `./${file}` ? path : resolve(LEASES, path)))
        .replace(/(?<=from ')@apikee\/protocol\/([^']+)/g, (_, path) => `${PACKAGES}/protocol/src/${path}.ts`)
      writeFileSync(join(folder, name), name === file ? replaceOnce(source, from, to) : source)
    }
    return (await import(join(folder, 'leases.ts'))).Leases
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Changes a routine in the run's own database. */
export function patchRoutine(name: string, from: string, to: string): (nodes: Node[]) => Promise<void> {
  return async (nodes) => {
    const { pool } = (nodes[0] as Node).platform
    const [routine] = await pool`select pg_get_functiondef(${`${ROUTINES}.${name}`}::regproc) as text`
    await pool.unsafe(replaceOnce(routine?.text, from, to))
  }
}

export function skipWaitForRecalls(nodes: Node[]): void {
  for (const { platform } of nodes) {
    const { recall } = platform
    platform.recall = async (teamId) => void recall(teamId)
  }
}
