import { createPasswordResetLink } from '@apikee/core'
import type { Command } from 'commander'
import { withPlatform } from './context.ts'
import { print } from './output.ts'

export function define(parent: Command): void {
  const command = parent
    .command('reset-password')
    .description('print a one-time link for choosing a new password')
    .argument('<email>', "the account's email address")

  command.action(async (email: string) => {
    const link = await withPlatform(command, (platform) => createPasswordResetLink(platform, email))
    print(command, { link }, `Give this one-time link to ${email}, to choose a new password:\n\n${link}`)
  })
}
