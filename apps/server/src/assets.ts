import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The build copies these folders beside the bundle. Run from source, they are where they are made. */
function locate(inBundle: string, inSource: string): string {
  return fileURLToPath(new URL(import.meta.url.endsWith('.ts') ? inSource : inBundle, import.meta.url))
}

export const MIGRATIONS_FOLDER: string = locate('./drizzle', '../../../drizzle')
export const DASHBOARD_FOLDER: string = locate('./dashboard', '../../dashboard/build')
export const PORTAL_FOLDER: string = join(DASHBOARD_FOLDER, 'portal')
