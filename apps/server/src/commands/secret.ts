import { randomBytes } from 'node:crypto'
import type { Command } from 'commander'
import { print } from './output.ts'

export function define(parent: Command): void {
  const command = parent
    .command('generate')
    .description('print 256 random bits in hex, fit for APIKEE_SECRET or a master key')

  command.action(() => {
    const secret = randomBytes(32).toString('hex')
    print(command, { secret }, secret)
  })
}
