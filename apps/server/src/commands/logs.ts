import { setTimeout as sleep } from 'node:timers/promises'
import { type Command, Option } from 'commander'
import { EXIT, Failure } from '../failure.ts'
import { duration, wholeNumber } from './flags.ts'
import { type Entry, LogTail } from './log-tail.ts'
import { environmentNeeded, Remote, withRemoteOptions } from './remote.ts'
import { wantsJson, writeLines } from './terminal.ts'

interface Flags {
  lines: number
  follow: boolean
  client?: string
  status?: string
  reason?: string
  lookback: number
}

const ROUND_MS = 1000

export function define(parent: Command): void {
  const command = withRemoteOptions(parent.command('tail'))
    .summary('print requests as they come')
    .description('Prints requests as they come, until Ctrl-C. With --json, each is a line of JSON.')
    .option('-n, --lines <count>', 'how many earlier requests to start with', wholeNumber, 10)
    .option('--no-follow', 'print those and stop')
    .option('--client <id>', "only this client's")
    .addOption(new Option('--status <status>', 'only successes or errors').choices(['success', 'error']))
    .option('--reason <reason>', 'only these refusals, such as RATE_LIMITED')
    .addOption(
      new Option('--lookback <duration>', 'how late an entry may reach the log and still be shown')
        .argParser(duration)
        .default(10_000, '10s'),
    )

  command.action(async ({ lines, follow, client, status, reason, lookback }: Flags) => {
    const remote = new Remote(command)
    const filter = { clientId: client, status, reason: reason?.toUpperCase() }
    const tail = new LogTail(remote, await environmentOf(remote), filter, follow ? lookback : 0)
    const format = wantsJson(command) ? (entry: Entry) => JSON.stringify(entry) : describe
    await writeLines((await tail.start(lines)).map(format))

    for (let isCutOff = false; follow; ) {
      await sleep(ROUND_MS)
      try {
        await writeLines((await tail.next()).map(format))
        isCutOff = false
      } catch (error) {
        if (!(error instanceof Failure && error.exitCode === EXIT.unreachable)) throw error
        if (!isCutOff) console.error(`apikee: ${error.message} Still trying.`)
        isCutOff = true
      }
    }
  })
}

async function environmentOf(remote: Remote): Promise<string> {
  if (remote.projectEnv) return remote.projectEnv
  const names = await remote.environments()
  if (names[0] && names.length === 1) return names[0]
  throw environmentNeeded(names)
}

function describe(entry: Entry): string {
  const [method, route] = entry.method_path.split(':::')
  return [
    entry.timestamp,
    String(entry.reason ?? entry.httpStatus ?? 'admitted').padEnd(12),
    (entry.durationMs === undefined ? '' : `${entry.durationMs} ms`).padStart(8),
    `${method} ${entry.path ?? route}`.padEnd(28),
    entry.clientName ?? '-',
    entry.ip ?? '',
  ]
    .join('  ')
    .trimEnd()
}
