import { z } from 'zod'
import { findEnvironment } from '../environments/find.ts'
import { invalidField } from '../errors.ts'
import { fileInput } from '../files/input.ts'
import { isTimeZone } from '../limits/windows.ts'
import { type Context, defineMutation } from '../operations/define.ts'
import { projectEnv, text } from '../operations/fields.ts'
import { BatchImporter } from './batch.ts'
import { type Choices, FIELDS } from './columns.ts'
import { DATE_ORDERS } from './dates.ts'
import { type ImportProgress, type ImportReport, importReport } from './output.ts'
import { type Candidate, type Rejection, type RowOptions, readRow } from './row.ts'
import { Spool } from './spool.ts'

/** Small enough that adoption, which waits for the same locks, is not held up for long. */
const BATCH_ROWS = 500
const ROWS_REPORTED = 10_000

const column = text(200).regex(
  new RegExp(`^(${FIELDS.join('|')}|ignore)=.+$`),
  `must be FIELD=HEADER, such as owner=account_ref. The fields are ${FIELDS.join(', ')} and ignore`,
)

const input = z.object({
  projectEnv: projectEnv.optional(),
  file: fileInput,
  dryRun: z.boolean().default(false).meta({ description: 'Report what would happen, and write nothing.' }),
  keyFormat: z
    .enum(['plaintext', 'sha256'])
    .optional()
    .meta({ description: 'What the key column holds. Needed when its values could be either.' }),
  dateOrder: z.enum(DATE_ORDERS).optional().meta({ description: 'How to read a date such as 01/02/2027.' }),
  timeZone: text(100)
    .refine(isTimeZone, 'must be an IANA time zone, such as Europe/Paris')
    .optional()
    .meta({ description: "For times without an offset. Default: the environment's." }),
  columns: z
    .array(column)
    .max(50)
    .optional()
    .meta({ description: 'For headers that are not recognised, such as `owner=account_ref`.' }),
})

type OnProgress = (progress: ImportProgress) => Promise<void>

export const importKeys = defineMutation({
  name: 'key.import',
  summary: 'Import existing keys, as plaintext or SHA-256, from CSV or JSON',
  permission: 'write',
  reach: 'environment',
  ownTransactions: true,
  input,
  output: importReport,
  handler: (context, request) => importFile(context, request),
  // Each batch writes its own entry, in its own transaction.
  audit: () => undefined,
})

/** `key.import` for a transport that streams. Rows go to `onProgress` instead of the report; if it throws, the import stops. */
export function importKeysWithProgress(onProgress: OnProgress): typeof importKeys {
  return { ...importKeys, handler: (context, request) => importFile(context, request, onProgress) }
}

async function importFile(
  context: Context,
  request: z.output<typeof input>,
  onProgress?: OnProgress,
): Promise<ImportReport> {
  const environment = await findEnvironment(context, request.projectEnv)
  const { dryRun, keyFormat, dateOrder, timeZone = environment.timeZone } = request
  const choices = (request.columns ?? []).map((each) => each.split(/=(.*)/, 2)) as Choices
  // The parsers are loaded on first use, which keeps a node that only validates small.
  const { readRows, surveyFile } = await import('./survey.ts')
  const spool = new Spool()
  try {
    await spool.fill(request.file.text())
    const { looksHashed, ...survey } = await surveyFile(spool, choices)
    if (looksHashed && !keyFormat) {
      throw invalidField(
        'keyFormat',
        'the keys have the shape of SHA-256 hashes. Set the key format to sha256 if they are, or to plaintext if callers send them as they are',
      )
    }
    const { total } = survey
    const hasScopes = survey.columns.some(({ field }) => field === 'scopes')
    const options: RowOptions = { keyFormat, dateOrder, timeZone, hasScopes, now: context.now }
    const importer = new BatchImporter(context, environment, { total, dryRun })
    const counts = { imported: 0, revoked: 0, unchanged: 0, rejected: 0 }
    const shown: ImportReport['rows'] = []
    const batch: (Candidate | Rejection)[] = []
    let done = 0

    await onProgress?.({ done, total, rows: [] })
    for await (const source of readRows(spool, choices)) {
      batch.push(readRow(source, options))
      if (++done < total && batch.length < BATCH_ROWS) continue
      const rows = await importer.run(batch.splice(0))
      for (const row of rows) {
        counts[row.outcome]++
        const room = row.outcome === 'rejected' ? 2 * ROWS_REPORTED : ROWS_REPORTED
        if (!onProgress && shown.length < room) shown.push(row)
      }
      await onProgress?.({ done, total, rows })
    }
    return { dryRun, ...survey, ...counts, clientsCreated: importer.clientsCreated, timeZone, rows: shown }
  } finally {
    await spool.close()
  }
}
