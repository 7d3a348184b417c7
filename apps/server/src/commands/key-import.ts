import { createReadStream } from 'node:fs'
import type { ImportedRow, ImportProgress, ImportReport } from '@apikee/core'
import { LIMITS } from '@apikee/protocol/limits'
import type { ErrorBody } from '@apikee/protocol/messages'
import { type Command, Option } from 'commander'
import { codeOf, EXIT, Failure } from '../failure.ts'
import { repeated } from './flags.ts'
import { Remote, refusal, withRemoteOptions } from './remote.ts'
import { counted, wantsJson, writeLines } from './terminal.ts'

interface Flags {
  dryRun?: boolean
  narrow?: boolean
  from?: string
  ttlFrom?: string
  keyFormat?: string
  dateOrder?: string
  timeZone?: string
  encoding?: string
  column?: string[]
}

interface Line {
  progress?: ImportProgress
  report?: ImportReport
  error?: ErrorBody
}

const LOGGED_PROGRESS_MS = 2000
const ERASE_LINE = '\r\x1b[K'
const RUN_AGAIN = 'The import stopped part of the way. Run it again to finish.'

export function defineImport(command: Command): void {
  withRemoteOptions(command)
    .summary('import existing keys from CSV or JSON')
    .description(
      'Imports keys, as plaintext or SHA-256. A second run changes nothing. Exits with 4 if it rejected a row.',
    )
    .argument('<file>', 'CSV or JSON of up to 64 MiB, or - for standard input')
    .option('--dry-run', 'report each row, and change nothing')
    .option('--narrow', 'leave a key that is there already only the scopes and life that its row gives too')
    .option(
      '--from <product>',
      'unkey, kong, better-auth, sanctum, drf, aws, litellm or generic (default: as its columns tell)',
    )
    .option('--ttl-from <time>', 'when a ttl in seconds began: the time of the export, or "created"')
    .addOption(
      new Option('--key-format <format>', 'what the key column holds').choices(['plaintext', 'sha256']),
    )
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2027').choices(['dmy', 'mdy', 'ymd']))
    .option(
      '--time-zone <zone>',
      "for times without an offset (default: the product's, or the environment's)",
    )
    .option('--encoding <name>', 'such as windows-1252, unless it is UTF-8 or UTF-16')
    .option(
      '--column <field=header>',
      'such as owner=account_ref, ignore=notes or skip=quota; may be repeated',
      repeated,
    )
    .action(async (path: string, flags: Flags) => {
      const { dryRun, narrow, from, ttlFrom, keyFormat, dateOrder, timeZone, encoding, column } = flags
      const remote = new Remote(command)
      const body = await readFile(path)
      // The file holds keys: first make sure that it is Apikee that listens, and that it takes the server key.
      await remote.call('GET', '/export/clients', { limit: 1 })
      const response = await remote
        .send(
          '/key/import/upload',
          { dryRun, narrow, from, ttlFrom, keyFormat, dateOrder, timeZone, encoding, columns: column },
          {
            method: 'POST',
            body,
            headers: { accept: 'application/x-ndjson', 'content-type': 'application/octet-stream' },
          },
        )
        .catch((error) => {
          throw inFlags(error)
        })

      const meter = createMeter(dryRun ? 'Checked' : 'Imported')
      const rows: ImportedRow[] = []
      for await (const { progress, report, error } of readLines(response)) {
        meter.erase()
        if (error) throw refusal({ ...error, error: `${error.error} ${RUN_AGAIN}` })
        if (report) {
          if (report.rejected > 0) process.exitCode = EXIT.refused
          return writeLines(wantsJson(command) ? [JSON.stringify({ ...report, rows })] : summarize(report))
        }
        if (!progress) continue
        const shown = progress.rows.filter((row) => dryRun || isNoteworthy(row))
        if (wantsJson(command)) rows.push(...shown)
        else await writeLines(shown.map((row) => describeRow(row, dryRun)))
        if (!wantsJson(command) || process.stderr.isTTY) meter.draw(progress)
      }
      throw new Failure(`The connection broke. ${RUN_AGAIN}`, EXIT.unreachable)
    })
}

/** The platform's questions name its inputs. Here each gets a line, and names the flag that answers it. */
function inFlags(error: unknown): unknown {
  if (error instanceof Failure) {
    error.message = error.message
      .replace(/ (?=It has a column "|Nothing was imported)/g, '\n')
      .replace(/the column (?=\w+=)/g, '--column ')
      .replace('the start of the ttl:', '--ttl-from to')
      .replace('the key format', '--key-format')
  }
  return error
}

function isNoteworthy({ outcome, message, differs }: ImportedRow): boolean {
  return outcome === 'imported' ? message !== undefined : outcome !== 'unchanged' || differs === true
}

async function readFile(path: string): Promise<Blob> {
  const chunks: Buffer<ArrayBuffer>[] = []
  let size = 0
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk)
      size += chunk.length
      if (size > LIMITS.importBytes) break
    }
  } catch (error) {
    throw new Failure(`Cannot read ${path} (${codeOf(error)}).`, EXIT.usage)
  }
  if (size > LIMITS.importBytes)
    throw new Failure('The file is over the limit of 64 MiB. Split it.', EXIT.usage)
  return new Blob(chunks)
}

/** Ends early, without an error, if the connection breaks. */
async function* readLines({ body }: Response): AsyncGenerator<Line> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader()
  for (let rest = ''; ; ) {
    const next = await reader?.read().catch(() => undefined)
    if (!next || next.done) return
    const lines = (rest + next.value).split('\n')
    rest = lines.pop() ?? ''
    for (const line of lines) yield JSON.parse(line)
  }
}

/** One line that is redrawn on a terminal, and a line now and then in a log. */
function createMeter(verb: string): { draw(progress: ImportProgress): void; erase(): void } {
  const { stderr } = process
  let loggedAt = Date.now()
  return {
    draw({ done, total }) {
      const text = `${verb} ${done.toLocaleString('en')} of ${counted(total, 'row')} (${Math.floor((100 * done) / total)}%)`
      if (stderr.isTTY) stderr.write(text)
      else if (Date.now() - loggedAt >= LOGGED_PROGRESS_MS || (done === total && total > 1000)) {
        loggedAt = Date.now()
        stderr.write(`${text}\n`)
      }
    },
    erase: () => void (stderr.isTTY && stderr.write(ERASE_LINE)),
  }
}

function describeRow(
  { row, outcome, message, owner, keySuffix, status, expiresAt, scopes }: ImportedRow,
  dryRun?: boolean,
): string {
  const facts = [
    owner !== undefined && `…${keySuffix} of ${owner}`,
    status,
    expiresAt && `expires ${expiresAt}`,
    scopes && `scopes ${scopes.join(' ') || 'none'}`,
  ].filter(Boolean)
  const verdict = dryRun && outcome !== 'unchanged' ? `would be ${outcome}` : outcome
  return [`Row ${row}: ${verdict}.`, facts.length > 0 && `${facts.join(', ')}.`, message]
    .filter(Boolean)
    .join(' ')
}

function summarize(report: ImportReport): string[] {
  const { dryRun, total, imported, revoked, unchanged, rejected, clientsCreated, columns, ignoredColumns } =
    report
  const { fromName, narrowed = 0, differing, narrowable, everyScope, warnings = [] } = report
  return [
    ...(fromName ? [`Read as an export of ${fromName}. If it is not, set --from.`] : []),
    `Columns: ${columns.map(({ field, header }) => `${field}=${header}`).join(', ')}. Time zone: ${report.timeZone}.`,
    ...(ignoredColumns.length > 0 ? [`Ignored columns: ${ignoredColumns.join(', ')}.`] : []),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...(everyScope > 0 ? [`Keys with every scope (*): ${everyScope}.`] : []),
    ...(differing > 0
      ? [`Rows that differ from their stored key: ${differing}. --narrow would change ${narrowable}.`]
      : []),
    `${counted(total, 'row')}: ${imported} imported, ${revoked} revoked, ${narrowed > 0 ? `${narrowed} narrowed, ` : ''}${unchanged} unchanged, ${rejected} rejected; ${counted(clientsCreated, 'new client')}.`,
    ...(dryRun ? ['This was a dry run: nothing was changed.'] : []),
  ]
}
