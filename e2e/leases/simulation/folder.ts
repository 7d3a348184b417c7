import type { StateFolder } from '../../../packages/client/src/platform/outage/state-folder.ts'
import type { Time } from './time.ts'

export type Disk = Map<string, { text: string; touchedAt: number }>

/** As much of a `stateDir` as the leases use, in memory and in virtual time. */
export function openFolder(disk: Disk, writer: string, time: Time): StateFolder {
  function append(name: string, line: string): boolean {
    disk.set(name, { text: (disk.get(name)?.text ?? '') + line, touchedAt: time.now })
    return true
  }
  return {
    writer,
    path: '',
    append,
    touch: (name: string) => append(name, ''),
    remove: (name: string) => disk.delete(name),
    list: (prefix: string) => [...disk.keys()].filter((name) => name.startsWith(prefix)).sort(),
    ageOf: (name: string) => time.now - (disk.get(name)?.touchedAt ?? 0),
    toLine: (record: string) => `${record}\n`,
    fromLines: (text: string) => ({ records: text.split('\n').slice(0, -1), damaged: 0 }),
    attempt: (work: () => unknown) => work(),
    fs: {
      readFileSync: (path: string) => disk.get(path.slice(1))?.text,
      renameSync(from: string, to: string) {
        const file = disk.get(from.slice(1))
        if (file && disk.delete(from.slice(1))) disk.set(to.slice(1), file)
      },
    },
  } as unknown as StateFolder
}
