import type { Command } from 'commander'

/** Prints a command's result: `data` on one line with `--json`, and `text` without. */
export function print(command: Command, data: unknown, text: string): void {
  console.log(command.optsWithGlobals().json ? JSON.stringify(data) : text)
}
