import { createTeamCredential } from '@apikee/core'
import type { Command } from 'commander'
import { withPlatform } from './context.ts'
import { print } from './output.ts'

interface Flags {
  team: string
  name?: string
  scopes?: string[]
  projectEnv?: string
}

export function define(parent: Command): void {
  const command = parent
    .command('create')
    .summary('create a server key, and its team if need be')
    .description('Creates a server key, and its team if need be. Works beside a running server or with none.')
    .requiredOption('--team <name>', "the team's name or id")
    .option('--name <name>', 'what to call the key')
    .option(
      '--scopes <list>',
      'read, write, sdk, check or *, with commas between them (default *)',
      addScopes,
    )
    .option('--project-env <name>', 'confine the key to one environment, such as shop-production')

  command.action(async (flags: Flags) => {
    const credential = await withPlatform(command, (platform) => createTeamCredential(platform, flags), {
      create: true,
    })
    print(
      command,
      credential,
      `A server key for the team ${credential.teamName}. It is shown only this once:\n\n${credential.rawKey}`,
    )
  })
}

function addScopes(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(/[\s,]+/).filter(Boolean)]
}
