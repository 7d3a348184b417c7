import type { OutputOf } from '@apikee/core'
import type { Command } from 'commander'
import { amount, moment, wholeNumber } from './flags.ts'
import { Remote, withRemoteOptions } from './remote.ts'
import { listing, show, table } from './terminal.ts'

type Credits = OutputOf<'credits.get'>

const pathOf = (clientId: string): string => `/client/${encodeURIComponent(clientId)}/credits`

function describeBalance({ balance, prepaid }: Pick<Credits, 'balance' | 'prepaid'>): string {
  return `The balance is ${balance}.${prepaid ? '' : ' The client is not prepaid, so its requests cost no credits.'}`
}

export function define(parent: Command): void {
  const forClient = (name: string): Command =>
    withRemoteOptions(parent.command(name)).requiredOption('--client <id>', "the client's id")
  defineGrant(forClient('grant'))
  defineShow(forClient('show'))
  defineLedger(forClient('ledger'))
}

function defineGrant(command: Command): void {
  command
    .description('add credits, once for each idempotency key')
    .requiredOption('--amount <credits>', 'how many; a negative amount corrects', amount)
    .requiredOption('--idempotency-key <text>', "such as the payment's id; sent again, it changes nothing")
    .option('--expires-at <time>', 'when what is left of them lapses', moment)
    .option('--note <text>', "for the ledger; the key's holder does not see it")
    .action(async ({ client, amount, idempotencyKey, expiresAt, note }) => {
      const grant = { amount, idempotencyKey, expiresAt, note }
      const result = await new Remote(command).call<OutputOf<'credits.grant'>>(
        'POST',
        pathOf(client),
        {},
        grant,
      )
      const done = result.applied
        ? `Granted ${amount} to ${result.clientName}.`
        : `${result.clientName} had this grant already, so nothing changed.`
      await show(command, result, [`${done} ${describeBalance(result)}`])
    })
}

function defineShow(command: Command): void {
  command.description('show the balance, and the grants that it consists of').action(async ({ client }) => {
    const {
      ledger: _,
      pagination: __,
      ...credits
    } = await new Remote(command).call<Credits>('GET', pathOf(client))
    const rows = credits.grants.map((each) => [
      each.kind,
      each.amount,
      each.remaining,
      each.expiresAt ?? 'never',
      each.note ?? '',
    ])
    const grants =
      rows.length > 0 ? ['', ...table([['GRANT', 'AMOUNT', 'LEFT', 'EXPIRES', 'NOTE'], ...rows])] : []
    await show(command, credits, [describeBalance(credits), ...grants])
  })
}

function defineLedger(command: Command): void {
  command
    .description('list the changes to the balance, newest first')
    .option('--limit <count>', 'how many to list; 0 is all', wholeNumber, 100)
    .action(async ({ client, limit }) => {
      const ledger = await new Remote(command).list<Credits['ledger'][number]>(
        pathOf(client),
        {},
        limit,
        'ledger',
      )
      const lines = listing(ledger, 'change', {
        TIME: (entry) => entry.at,
        KIND: (entry) => entry.kind,
        AMOUNT: (entry) => entry.amount,
        BALANCE: (entry) => entry.balance,
        'IDEMPOTENCY KEY': (entry) => entry.idempotencyKey ?? '',
        NOTE: (entry) => entry.note ?? '',
      })
      await show(command, ledger, lines)
    })
}
