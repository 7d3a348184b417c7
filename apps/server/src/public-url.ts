import { join } from 'node:path'
import { type Config, localUrl } from './config/read.ts'
import { readIfPresent, writePrivateFile } from './private-file.ts'

const fileIn = (dataDir: string): string => join(dataDir, 'public-url')

/** Server keys and links carry the platform's URL, so commands need the one that the server really has. */
export async function rememberPublicUrl(config: Config, publicUrl: string): Promise<void> {
  if (!config.databaseUrl) await writePrivateFile(fileIn(config.dataDir), publicUrl)
}

export async function publicUrlForCommand(config: Config, serverIsRunning: boolean): Promise<string> {
  if (config.publicUrl) return config.publicUrl
  const askFolder = !config.databaseUrl && (serverIsRunning || !config.hasAddress)
  return (askFolder && (await readIfPresent(fileIn(config.dataDir)))) || localUrl(config.host, config.port)
}
