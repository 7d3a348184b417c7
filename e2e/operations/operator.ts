import { onTestFinished } from 'vitest'
import { CLI, startPlatform } from '../support/platform.ts'
import { makeTempFolder, runProcess } from '../support/processes.ts'
import { readSample } from '../support/samples.ts'

export function tempFolder() {
  const folder = makeTempFolder()
  onTestFinished(folder.remove)
  return folder.path
}

export async function start(options = {}) {
  const server = await startPlatform(options)
  onTestFinished(() => server.close())
  return server
}

export const sampleOf = (heading, language = 'sh', page = 'self-hosting') =>
  readSample(`docs/${page}.md`, { heading, language })

/** Runs the commands under a heading of the manual, as typed. */
export function followManual(heading, cwd, env = {}, page = undefined) {
  const script = `apikee() { "${process.execPath}" "${CLI}" "$@"; }\n${sampleOf(heading, 'sh', page)}`
  return runProcess('sh', ['-ec', script], { cwd, env })
}

export const teamOf = async ({ url }, key) =>
  (await (await fetch(`${url}/api/v1/team`, { headers: { 'x-api-key': key } })).json()).name
