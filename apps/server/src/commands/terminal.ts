import { once } from 'node:events'
import type { Command } from 'commander'

/** Controls, line separators, and the marks that reverse the direction of text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** Text that others wrote, made unable to move the cursor or restyle the terminal. Inside JSON it means the same. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export const wantsJson = (command: Command): boolean => Boolean(command.optsWithGlobals().json)

/** `print` for results that hold other people's text. */
export async function show(command: Command, data: unknown, lines: string[]): Promise<void> {
  await writeLines(wantsJson(command) ? [JSON.stringify(data)] : lines)
}

export async function writeLines(lines: string[]): Promise<void> {
  if (lines.length > 0) await write(`${lines.map(visible).join('\n')}\n`)
}

/** Waits for a slow reader, and ends the command when the reader has gone, as after `| head`. */
export async function write(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, 'drain').catch(() => process.exit())
}

export function table(rows: (string | number)[][]): string[] {
  const cells = rows.map((row) => row.map((cell) => visible(String(cell))))
  const widths = cells[0]?.map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  )
  return cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths?.[column] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

/** A table of what was read of a list, and a line that says if there is more. */
export function listing<Item>(
  { data, total }: { data: Item[]; total: number },
  noun: string,
  columns: Record<string, (item: Item) => string | number>,
): string[] {
  if (data.length === 0) return [`No ${noun}s.`]
  const lines = table([
    Object.keys(columns),
    ...data.map((item) => Object.values(columns).map((read) => read(item))),
  ])
  return total > data.length
    ? [...lines, '', `${data.length} of ${counted(total, noun)}. --limit 0 lists all.`]
    : lines
}
