import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CLI } from './platform.ts'
import { ROOT, runProcess } from './processes.ts'

const VERSION = '0.1.0'
export const COMMIT = '14a8174c40d2b33910a3ce513dfee9ffb2a6a7cc'

/** One version of the product, built. */
export interface Build {
  /** Its `apikee` command, for `startPlatform`. */
  command: string[]
  /** The URL of the folder that holds its SDK's modules: `index.js`, `node.js` and so on. */
  sdk: string
}

const sdkIn = (folder: string): string => pathToFileURL(join(folder, 'packages/client/dist/')).href

/** What `npm run build` made of this checkout. */
export const CURRENT: Build = { command: [process.execPath, CLI], sdk: sdkIn(ROOT) }

/** The first release, from this repository's history. It is built on first use, and kept in `.cache/`. */
export async function buildRelease(): Promise<Build> {
  const folder = join(ROOT, '.cache/releases', VERSION)
  const done = join(folder, `built-${COMMIT}`)
  if (!existsSync(done)) {
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    await extract(folder)
    leaveOutDashboard(folder)
    await runProcess(process.execPath, ['scripts/task.js', 'build'], { cwd: folder })
    writeFileSync(done, '')
  }
  return { command: [process.execPath, join(folder, 'dist/cli.js')], sdk: sdkIn(folder) }
}

async function extract(folder: string): Promise<void> {
  const archive = join(folder, 'source.tar')
  await runProcess('git', ['archive', '--output', archive, COMMIT]).catch((cause) => {
    const remedy = 'Use a clone with its whole history; in a shallow one, run: git fetch --unshallow'
    throw new Error(`Release ${VERSION} is commit ${COMMIT}, which git cannot find here. ${remedy}`, {
      cause,
    })
  })
  await runProcess('tar', ['-xf', archive], { cwd: folder })
  rmSync(archive)
}

/** It is most of the build's time, and no test opens the release's. */
function leaveOutDashboard(folder: string): void {
  const file = join(folder, 'apps/dashboard/package.json')
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), scripts: {} }))
}
