import { join } from 'node:path'
import { SecretProviderError } from '../errors.ts'
import { absolutePath, readText, readTextSync } from '../read-text.ts'
import { normaliseNewlines } from '../text.ts'
import type { ProviderOptions, ProviderValue, SecretProvider } from '../types.ts'
import { versionNames } from './version-names.ts'

export interface FileProviderOptions extends ProviderOptions {
  /** `false` keeps line endings and surrounding white space as they are in the file. */
  trim?: boolean
}

/** One file per secret, as Docker and Kubernetes mount them. */
export function fileProvider(
  directory: string | URL,
  { trim = true, ...options }: FileProviderOptions = {},
): SecretProvider {
  const root = absolutePath(directory, "fileProvider needs a folder, as in fileProvider('/run/secrets').")
  const clean = (text: string | undefined): ProviderValue =>
    text && trim ? normaliseNewlines(text).trim() : text
  const get = async (name: string): Promise<ProviderValue> => clean(await readText(pathInside(root, name)))
  return {
    name: `files in ${root}`,
    ...options,
    get,
    getSync: (name) => clean(readTextSync(pathInside(root, name))),
    async getVersions(name, count) {
      // Newest first and one at a time: a rotation in between then repeats a version instead of skipping one.
      const values: ProviderValue[] = []
      for (const versionName of versionNames(name, count)) values.push(await get(versionName))
      return values
    },
  }
}

function pathInside(root: string, name: string): string {
  const parts = name.split('/')
  if (parts.some((part) => /^[. ]*$|[\\\p{Cc}]/u.test(part))) {
    throw new SecretProviderError(
      'the name must be a path inside the folder, with no leading slash, "..", backslash or control character',
    )
  }
  return join(root, ...parts)
}
