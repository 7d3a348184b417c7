import { createPasswordResetLink, resetSecondFactor } from '@apikee/core'
import type { Command } from 'commander'
import { withPlatform } from './context.ts'
import { print } from './output.ts'
import { defineConnectSso } from './user-sso.ts'

export function define(parent: Command): void {
  defineResetPassword(parent)
  defineResetSecondFactor(parent)
  defineConnectSso(parent)
}

function defineResetPassword(parent: Command): void {
  const command = parent
    .command('reset-password')
    .description('print a one-time link for choosing a new password')
    .argument('<email>', "the account's email address")

  command.action(async (email: string) => {
    const link = await withPlatform(command, (platform) => createPasswordResetLink(platform, email))
    print(command, { link }, `Give this one-time link to ${email}, to choose a new password:\n\n${link}`)
  })
}

function defineResetSecondFactor(parent: Command): void {
  const command = parent
    .command('reset-second-factor')
    .description('remove the second factor of a user who has lost it, and end their sessions')
    .argument('<email>', "the account's email address")

  command.action(async (email: string) => {
    await withPlatform(command, (platform) => resetSecondFactor(platform, email))
    print(
      command,
      { success: true },
      `Removed the second factor of ${email}, and ended their sessions and reset links. They can now sign in without a code, and set up a new one.`,
    )
  })
}
