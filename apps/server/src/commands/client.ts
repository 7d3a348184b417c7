import type { OutputOf } from '@apikee/core'
import { type Command, Option } from 'commander'
import { wholeNumber } from './flags.ts'
import { Remote, withRemoteOptions } from './remote.ts'
import { listing, show } from './terminal.ts'

type Client = OutputOf<'client.list'>['data'][number]

const STATUSES: Client['status'][] = ['active', 'suspended', 'inactive']

export function define(parent: Command): void {
  const command = withRemoteOptions(parent.command('list'))
    .description('list clients, newest first')
    .addOption(new Option('--status <status>', 'only those with this status').choices(STATUSES))
    .option('--search <text>', 'part of the name or the tenant')
    .option('--limit <count>', 'how many to list; 0 is all', wholeNumber, 100)

  command.action(async ({ status, search, limit }: { status?: string; search?: string; limit: number }) => {
    const clients = await new Remote(command).list<Client>('/client', { status, name: search }, limit)
    const lines = listing(clients, 'client', {
      ID: (client) => client.id,
      NAME: (client) => client.name,
      TENANT: (client) => client.tenant,
      STATUS: (client) => client.status,
      KEYS: (client) => client.keyCount,
      REQUESTS: (client) => client.stats.total,
    })
    await show(command, clients, lines)
  })
}
