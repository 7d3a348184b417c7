import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { fileInput } from '../../kernel/files/input.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, text } from '../../kernel/operations/fields.ts'
import { isTimeZone } from '../../metering/limits/windows.ts'
import { BatchImporter } from './batch.ts'
import { DATE_ORDERS } from './dates.ts'
import { ANSWERS, type Choices, FIELDS } from './headers.ts'
import { type ImportProgress, type ImportReport, importReport } from './output.ts'
import { findTemplates, matching } from './owners.ts'
import { PRODUCT_IDS } from './products.ts'
import { type Candidate, type Rejection, readRow } from './row.ts'
import { Spool } from './spool.ts'

/** Small enough that adoption, which waits for the same locks, is not held up for long. */
const BATCH_ROWS = 500
const ROWS_REPORTED = 10_000

const column = text(200).regex(
  new RegExp(`^(${[...FIELDS, ...ANSWERS].join('|')})=.+$`),
  `must be FIELD=HEADER, such as owner=account_ref. The fields are ${FIELDS.join(', ')}, ignore and skip`,
)

const input = z.object({
  projectEnv: projectEnv.optional(),
  file: fileInput,
  dryRun: z.boolean().default(false).meta({ description: 'Report what would happen, and write nothing.' }),
  narrow: z.boolean().default(false).meta({
    description: 'Leave a key that is there already only the scopes and the life that its row gives it too.',
  }),
  from: z
    .enum([...PRODUCT_IDS, 'generic'])
    .optional()
    .meta({
      description:
        'The product that the file was exported from, if its columns do not tell. `generic` is none.',
    }),
  ttlFrom: text(100).optional().meta({
    description:
      'When a `ttl` in seconds began: `created`, or the time of the export if it is what was left.',
  }),
  keyFormat: z
    .enum(['plaintext', 'sha256'])
    .optional()
    .meta({ description: 'What the key column holds. Needed when its values could be either.' }),
  dateOrder: z.enum(DATE_ORDERS).optional().meta({ description: 'How to read a date such as 01/02/2027.' }),
  timeZone: text(100).refine(isTimeZone, 'must be an IANA time zone, such as Europe/Paris').optional().meta({
    description:
      "For times without an offset. Default: UTC for a product that stores it, or the environment's.",
  }),
  columns: z.array(column).max(50).optional().meta({
    description:
      'For headers that are not recognised, such as `owner=account_ref` or `owner=consumer.id`. `ignore=HEADER` goes without a column, and `skip=HEADER` leaves out the rows that it restricts.',
  }),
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
  const { dryRun, narrow, from } = request
  const choices = (request.columns ?? []).map((each) => each.split(/=(.*)/, 2)) as Choices
  // The parsers are loaded on first use, which keeps a node that only validates small.
  const { readRows, surveyFile } = await import('./survey.ts')
  const spool = new Spool()
  try {
    await spool.fill(request.file.text())
    const templates = await findTemplates(context.db, environment.id)
    const { report, stated, rowOptions } = await surveyFile(spool, {
      ...request,
      choices,
      now: context.now,
      defaultTimeZone: environment.timeZone,
      isTemplate: (wanted) => matching(templates, wanted).length > 0,
    })
    const { total } = report
    const importer = new BatchImporter(context, environment, { total, dryRun, narrow, stated })
    const counts = { imported: 0, revoked: 0, narrowed: 0, unchanged: 0, rejected: 0, differing: 0 }
    const shown: ImportReport['rows'] = []
    const batch: (Candidate | Rejection)[] = []
    let done = 0

    await onProgress?.({ done, total, rows: [] })
    for await (const source of readRows(spool, { choices, from })) {
      batch.push(readRow(source, rowOptions))
      if (++done < total && batch.length < BATCH_ROWS) continue
      const rows = await importer.run(batch.splice(0))
      for (const row of rows) {
        counts[row.outcome]++
        if (row.differs) counts.differing++
        const room = row.outcome === 'rejected' || row.differs ? 2 * ROWS_REPORTED : ROWS_REPORTED
        if (!onProgress && shown.length < room) shown.push(row)
      }
      await onProgress?.({ done, total, rows })
    }
    const warnings = [...report.warnings, ...importer.warnings()]
    return { dryRun, ...report, ...counts, ...importer.counts, warnings, rows: shown }
  } finally {
    await spool.close()
  }
}
