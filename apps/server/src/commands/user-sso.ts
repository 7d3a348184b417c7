import { createConnectLink, listUnconnected } from '@apikee/core'
import type { Command } from 'commander'
import { EXIT, Failure } from '../failure.ts'
import { withPlatform } from './context.ts'
import { print } from './output.ts'

export function defineConnectSso(parent: Command): void {
  const command = parent
    .command('connect-sso')
    .description('print a one-time link that connects an account to single sign-on')
    .argument('[email]', "the account's email address")
    .option('--all', 'a link for each account that is not connected to this provider')

  command.action(async (email: string | undefined, { all = false }: { all?: boolean }) => {
    if (all === (email !== undefined)) throw new Failure('Give either an email address or --all.', EXIT.usage)
    const links = await withPlatform(command, async (platform) => {
      const made: { email: string; link: string }[] = []
      for (const each of email === undefined ? await listUnconnected(platform) : [email]) {
        made.push({ email: each, link: await createConnectLink(platform, each) })
      }
      return made
    })
    const lines = links.map(({ email, link }) => `${email}\t${link}`).join('\n')
    const advice =
      'Give each one-time link to its owner only, since it opens the account. It works for 3 days.'
    print(command, { links }, links.length > 0 ? `${advice}\n\n${lines}` : 'Every account is connected.')
  })
}
