import type { OutputOf } from '@apikee/core'
import { type Command, Option } from 'commander'
import { EXIT, Failure } from '../failure.ts'
import { wholeNumber } from './flags.ts'
import { readKey, withKeyInput } from './key-input.ts'
import { Remote, withRemoteOptions } from './remote.ts'
import { listing, show } from './terminal.ts'

type Key = OutputOf<'key.revoke'>

const STATUSES: Key['status'][] = ['active', 'scheduled', 'expired', 'disabled', 'revoked']
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i

export function defineList(command: Command): void {
  withRemoteOptions(command)
    .description('list keys, newest first')
    .option('--client <id>', "only this client's")
    .addOption(new Option('--status <status>', 'only those with this status').choices(STATUSES))
    .option('--search <text>', 'part of the name, or the last 4 characters')
    .option('--limit <count>', 'how many to list; 0 is all', wholeNumber, 100)
    .action(async (flags: { client?: string; status?: string; search?: string; limit: number }) => {
      const query = { clientId: flags.client, status: flags.status, name: flags.search }
      const keys = await new Remote(command).list<Key>('/key', query, flags.limit)
      const lines = listing(keys, 'key', {
        ID: (key) => key.id,
        CLIENT: (key) => key.clientName,
        NAME: (key) => key.name ?? '',
        KEY: (key) => `…${key.keySuffix}`,
        STATUS: (key) => key.status,
        EXPIRES: (key) => key.expiresAt?.slice(0, 10) ?? 'never',
        REQUESTS: (key) => key.requestCount,
      })
      await show(command, keys, lines)
    })
}

export function defineRevoke(command: Command): void {
  withRemoteOptions(withKeyInput(command, "the key's id, or the key itself"))
    .summary('revoke a key, at once and for good')
    .description('Revokes a key, at once and for good. Exits with 4 if the platform does not know it.')
    .action(async () => {
      const remote = new Remote(command)
      const given = await readKey(command)
      // As a key first, and in a body: an imported key may look like an id, and must not end up in a URL.
      const { key } = await remote.call<OutputOf<'key.inspect'>>(
        'POST',
        '/key/inspect',
        { project_env: undefined },
        { key: given, projectEnv: remote.projectEnv },
      )
      const id = key?.id ?? (UUID.test(given) ? await findId(remote, given) : undefined)
      if (!id)
        throw new Failure('The platform knows no such key. `apikee key list` shows their ids.', EXIT.refused)
      const revoked = await remote.call<Key>('POST', `/key/${encodeURIComponent(id)}/revoke`)
      await show(command, revoked, [
        `Revoked ${revoked.name ?? 'the key'} (…${revoked.keySuffix}) of ${revoked.clientName}.`,
      ])
    })
}

async function findId(remote: Remote, id: string): Promise<string | undefined> {
  const { data } = await remote.list<Key>('/key', { name: id.toLowerCase() }, 0)
  return data.find((key) => key.id === id.toLowerCase())?.id
}
