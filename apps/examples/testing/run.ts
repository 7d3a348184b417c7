import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** Starts an example on the SDK's source. Without a `platform`, it waits for the key and the request that it prints. */
export async function runExample(file: string, onFinished: (stop: () => void) => void, platform?) {
  const settings = platform && {
    APIKEE_SERVER_KEY: platform.serverKey,
    APIKEE_PROJECT_ENV: platform.projectEnv,
  }
  const env = {
    ...settings,
    PATH: process.env.PATH,
    PORT: '0',
    APIKEE_SECRET: 'the-signing-secret-of-the-example-apps',
  }
  const child = spawn(process.execPath, ['--import', 'tsx', `apps/examples/${file}`], { cwd: ROOT, env })
  onFinished(() => child.kill())
  const ready = platform
    ? /^Listening on (?<url>\S+)\n/m
    : /^Try: curl -H 'x-api-key: (?<key>\S+)' '?(?<url>[^'\s]+)'?\n/m
  let output = ''
  const { key, url } = await new Promise<Record<string, string>>((resolve, reject) => {
    const read = (chunk) => {
      output += chunk
      const line = ready.exec(output)
      if (line) resolve(line.groups)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.on('exit', () => reject(new Error(`${file} ended:\n${output}`)))
  })
  return { key, url, origin: new URL(url).origin }
}
