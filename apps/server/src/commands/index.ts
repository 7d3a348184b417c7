import type { Command } from 'commander'

export interface CommandEntry {
  name: string
  summary: string
  /** Only the command that was asked for is loaded. `define` adds its options, subcommands and action. */
  load(): Promise<{ define(command: Command): void }>
}

/** Every command, in the order of `apikee --help`. See context.ts for what a command can use. */
export const COMMANDS: CommandEntry[] = [
  { name: 'serve', summary: 'run the platform', load: () => import('./serve.ts') },
  { name: 'credential', summary: 'create server keys', load: () => import('./credential.ts') },
  { name: 'user', summary: 'help someone back into their account', load: () => import('./user.ts') },
  { name: 'backup', summary: 'write all data to one file', load: () => import('./backup.ts') },
  { name: 'restore', summary: 'fill an empty database from a backup', load: () => import('./restore.ts') },
  { name: 'master-key', summary: 'change the master key', load: () => import('./master-key.ts') },
]
