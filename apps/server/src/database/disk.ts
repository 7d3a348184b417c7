import { statfs } from 'node:fs/promises'
import { type Finding, failed, passed, skipped, warning } from '@apikee/core'

export interface Space {
  freeBytes: number
  totalBytes: number
}

const MIB = 1024 ** 2
/** Two segments of the write-ahead log. PostgreSQL stops when it cannot make the next one. */
const FULL_BYTES = 32 * MIB
/** What the write-ahead log alone may grow to. */
const LOW_BYTES = 2048 * MIB

export const MAKE_ROOM =
  'Delete other files, such as old backups, or enlarge the disk. Never delete files in the folder postgres. ' +
  'To need less, lower APIKEE_LOG_RETENTION_DAYS.'

/** Undefined where the file system does not say. */
export async function readSpace(folder: string): Promise<Space | undefined> {
  const disk = await statfs(folder).catch(() => undefined)
  if (!disk?.blocks) return undefined
  return { freeBytes: disk.bavail * disk.bsize, totalBytes: disk.blocks * disk.bsize }
}

export function judgeSpace(space: Space | undefined, folder: string): Finding {
  if (!space) return skipped('disk', `The file system of ${folder} does not say how much room it has.`)
  const { freeBytes, totalBytes } = space
  const figures = `${sizeOf(freeBytes)} of ${sizeOf(totalBytes)} are free`
  if (freeBytes < FULL_BYTES) return failed('disk', `The disk of ${folder} is full: ${figures}.`, MAKE_ROOM)
  if (freeBytes < Math.min(LOW_BYTES, totalBytes / 4)) {
    return warning('disk', `The disk of ${folder} is nearly full: ${figures}.`, MAKE_ROOM)
  }
  return passed('disk', `${figures} for ${folder}.`)
}

export function sizeOf(bytes: number): string {
  return bytes < 1024 * MIB ? `${Math.round(bytes / MIB)} MiB` : `${(bytes / MIB / 1024).toFixed(1)} GiB`
}
