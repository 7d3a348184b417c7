import { MINUTE_MS } from '@apikee/protocol/duration'
import { type Command, Option } from 'commander'
import { startDemo } from '../demo/demo.ts'
import { EXIT, Failure } from '../failure.ts'
import { openLogger } from '../logger.ts'
import { onStopSignal } from '../signals.ts'
import { duration } from './flags.ts'
import { print } from './output.ts'

const LONGEST_MS = 8 * 60 * MINUTE_MS

export function define(command: Command): void {
  command
    .description(
      'Runs a throwaway platform and an example API on this machine, and sends it traffic. It reads none of your settings or data.',
    )
    .option('--port <port>', "the platform's port (default: a free one)")
    .addOption(
      new Option('--duration <duration>', 'when it stops by itself, 8h at most')
        .argParser(duration)
        .default(30 * MINUTE_MS, '30m'),
    )
    .action(async (flags: { port?: string; duration: number }) => {
      if (flags.duration > LONGEST_MS) throw new Failure('--duration must be 8h or less.', EXIT.usage)
      // From the start, so that the database is stopped before its folder is removed.
      const stopRequested = new Promise((resolve) => onStopSignal(resolve))
      if (!command.optsWithGlobals().json) console.error('Starting the demo…')
      const { stop, ...demo } = await startDemo(flags.port ?? '0', await openLogger('error'))

      const stopsAt = new Date(Date.now() + flags.duration)
      const curl = `curl -i -H "x-api-key: ${demo.key}" ${demo.apiUrl}/orders/42`
      print(
        command,
        { ...demo, curl, stopsAt, pid: process.pid },
        [
          `\nOpen the dashboard, already signed in:\n\n  ${demo.dashboardLink}`,
          `\nOr sign in at ${demo.url} as ${demo.email} with the password ${demo.password}`,
          `\nSee the portal as one of the shop's customers:\n\n  ${demo.portalLink}`,
          `\nCall the example API with a key of your own. It allows 10 requests a minute:\n\n  ${curl}`,
          `\nThe demo stops at ${stopsAt.toTimeString().slice(0, 5)}, or on Ctrl-C, and removes its data.\n`,
        ].join('\n'),
      )

      await Promise.race([
        stopRequested,
        new Promise((resolve) => setTimeout(resolve, flags.duration).unref()),
      ])
      await stop()
    })
}
