import { spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** Starts an example in local mode, on the SDK's source, and waits for the key and the request that it prints. */
export async function runExample(file: string, onFinished: (stop: () => void) => void) {
  const env = { PATH: process.env.PATH, PORT: '0', APIKEE_SECRET: 'the-signing-secret-of-the-example-apps' }
  const child = spawn(process.execPath, ['--import', 'tsx', `apps/examples/${file}`], { cwd: ROOT, env })
  onFinished(() => child.kill())
  let output = ''
  const [, key, url] = await new Promise<string[]>((resolve, reject) => {
    const read = (chunk) => {
      output += chunk
      const line = /^Try: curl -H 'x-api-key: (\S+)' '?([^'\s]+)'?\n/m.exec(output)
      if (line) resolve(line)
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    child.on('exit', () => reject(new Error(`${file} ended:\n${output}`)))
  })
  return { key, url, origin: new URL(url).origin }
}
