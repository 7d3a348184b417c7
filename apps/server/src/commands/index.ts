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
  { name: 'demo', summary: 'try a throwaway platform with live traffic', load: () => import('./demo.ts') },
  { name: 'secret', summary: 'generate a signing secret', load: () => import('./secret.ts') },
  { name: 'key', summary: 'create, check, list, revoke and import keys', load: () => import('./key.ts') },
  { name: 'client', summary: 'list clients', load: () => import('./client.ts') },
  {
    name: 'limits',
    summary: 'show and set the limits of a template, client or key',
    load: () => import('./limits.ts'),
  },
  {
    name: 'credits',
    summary: "grant credits, and show a client's balance",
    load: () => import('./credits.ts'),
  },
  { name: 'logs', summary: 'follow the request log', load: () => import('./logs.ts') },
  {
    name: 'export',
    summary: 'save clients, usage, billing cycles or the log as CSV or JSON',
    load: () => import('./export.ts'),
  },
  { name: 'credential', summary: 'create server keys', load: () => import('./credential.ts') },
  { name: 'user', summary: 'help someone back into their account', load: () => import('./user.ts') },
  {
    name: 'doctor',
    summary: 'check the database, disk, clock and public URL',
    load: () => import('./doctor.ts'),
  },
  { name: 'backup', summary: 'write all data to one file', load: () => import('./backup.ts') },
  { name: 'restore', summary: 'fill an empty database from a backup', load: () => import('./restore.ts') },
  { name: 'master-key', summary: 'change the master key', load: () => import('./master-key.ts') },
]
