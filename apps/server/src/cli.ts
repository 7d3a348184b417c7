#!/usr/bin/env node
import { constants } from 'node:os'
import { Command, CommanderError } from 'commander'
import manifest from '../../../package.json' with { type: 'json' }
import { COMMANDS } from './commands/index.ts'
import { EXIT } from './failure.ts'
import { onStopSignal } from './signals.ts'

const program = new Command('apikee')
  .description('Self-hosted API keys: exact limits, immediate revocation and no lost usage.')
  .version(manifest.version)
  .option('--json', 'print the result as JSON')
  .option('--data-dir <folder>', 'the folder of the embedded database (APIKEE_DATA_DIR, default .apikee)')
  .helpCommand(false)
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help to see how the command is used.')
  .exitOverride()
  .hook('preSubcommand', async (_, command) => {
    const module = await COMMANDS.find(({ name }) => name === command.name())?.load()
    module?.define(command)
  })

for (const { name, summary } of COMMANDS) program.command(name).description(summary)

// Unlike death by signal, an exit stops an embedded database that this process started.
onStopSignal((signal) => process.exit(128 + constants.signals[signal]))
// The reader has what it wanted, as in `apikee … | head`.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

const args = process.argv.slice(2)
try {
  await program.parseAsync(args[0] === 'help' ? [...args.slice(1), '--help'] : args, { from: 'user' })
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage
  } else {
    const { explain } = await import('./explain.ts')
    const { message, exitCode } = explain(error)
    console.error(program.opts().json ? JSON.stringify({ error: message, exitCode }) : `apikee: ${message}`)
    process.exitCode = exitCode
  }
}
