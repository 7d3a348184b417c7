import { existsSync, rmSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { type Command, Option } from 'commander'
import { codeOf, EXIT, Failure } from '../failure.ts'
import { renameDurably } from '../private-file.ts'
import { print } from './output.ts'
import { type Query, Remote, withRemoteOptions } from './remote.ts'
import { visible, wantsJson, write } from './terminal.ts'

interface Flags {
  output?: string
  format?: string
  force?: boolean
}

export function define(parent: Command): void {
  const clients = withFileOptions(parent.command('clients').description('every client of an environment'))
  clients.action(() => save(clients, {}))

  const usage = withFileOptions(
    parent.command('usage').description("each client's requests and units in each interval"),
  )
    .option('--from <day>', 'the first day, such as 2027-01-01, or a time (default: 30 days before --to)')
    .option('--to <day>', 'the last day, or a time (default: now)')
    .addOption(
      new Option('--interval <unit>', 'what one row covers')
        .choices(['hour', 'day', 'month', 'all'])
        .default('day'),
    )
  usage.action(({ from, to, interval }: { from?: string; to?: string; interval: string }) =>
    save(usage, { from, to, interval }),
  )

  const cycles = withFileOptions(
    parent.command('cycles').description("each client's usage in a billing cycle"),
  )
    .addOption(
      new Option('--cycle <which>', 'the cycle around --at, or the one before it')
        .choices(['current', 'last'])
        .default('current'),
    )
    .option('--at <day>', 'a day, such as 2027-01-20, or a time (default: now)')
  cycles.action(({ cycle, at }: Record<string, string | undefined>) => save(cycles, { cycle, at }))

  const logs = withFileOptions(parent.command('logs').description('the request log, newest first'))
    .option('--from <time>', 'such as 2027-01-01T00:00:00Z (default: the oldest entry)')
    .option('--to <time>', 'only entries before this time')
    .option('--client <id>', "only this client's")
    .option('--key-id <id>', "only this key's")
    .option('--endpoint <route>', "only this route's, such as GET:::/orders/:id")
    .addOption(new Option('--status <status>', 'only successes or errors').choices(['success', 'error']))
    .option('--reason <reason>', 'only these refusals, such as RATE_LIMITED')
  logs.action(({ from, to, client, keyId, endpoint, status, reason }: Record<string, string | undefined>) =>
    save(logs, {
      from,
      to,
      clientId: client,
      keyId,
      methodPath: endpoint,
      status,
      reason: reason?.toUpperCase(),
    }),
  )
}

function withFileOptions(command: Command): Command {
  return withRemoteOptions(command)
    .option('-o, --output <file>', 'the file to write (default: standard output)')
    .addOption(
      new Option('--format <format>', "default: as the file's name says, or csv").choices(['csv', 'json']),
    )
    .option('--force', 'replace the file if it exists')
}

async function save(command: Command, query: Query): Promise<void> {
  const { output, force, format: chosen } = command.opts<Flags>()
  const format = chosen ?? ((output ? /\.json$/i.test(output) : wantsJson(command)) ? 'json' : 'csv')
  const file = output && resolve(output)
  if (file && existsSync(file) && !force) {
    throw new Failure(`${file} exists. Choose another name, or add --force to replace it.`, EXIT.usage)
  }
  const pieces = download(new Remote(command), `/export/${command.name()}.${format}`, query)
  if (!file) {
    const forTerminal = (text: string): string => text.split(/\r?\n/).map(visible).join('\n')
    for await (const piece of pieces) await write(process.stdout.isTTY ? forTerminal(piece) : piece)
    return
  }

  // The name appears only once the file is whole.
  const partial = `${file}.${process.pid}.partial`
  process.on('exit', () => rmSync(partial, { force: true }))
  const handle = await open(partial, 'w', 0o600).catch((error) => {
    throw new Failure(`Cannot write in ${dirname(file)} (${codeOf(error)}). Choose another folder.`)
  })
  try {
    for await (const piece of pieces) await handle.appendFile(piece)
    await handle.sync()
  } finally {
    await handle.close()
  }
  await renameDurably(partial, file)
  print(command, { file, format }, `Wrote ${file}`)
}

async function* download(remote: Remote, path: string, query: Query): AsyncGenerator<string> {
  const { body } = await remote.send(path, query)
  const reader = body?.pipeThrough(new TextDecoderStream('utf-8', { ignoreBOM: true })).getReader()
  while (reader) {
    const { done, value } = await reader.read().catch((error) => {
      throw remote.unreachable(error)
    })
    if (done) return
    yield value
  }
}
