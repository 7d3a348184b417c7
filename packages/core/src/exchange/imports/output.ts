import { z } from 'zod'
import { KEY_STATUSES } from '../../catalog/keys/status.ts'
import { FIELDS } from './headers.ts'
import { PRODUCT_IDS } from './products.ts'

export const importedRow = z
  .object({
    row: z.int().meta({ description: "A spreadsheet's row number, or the place in a JSON list, from 1." }),
    outcome: z.enum(['imported', 'revoked', 'unchanged', 'rejected', 'narrowed']).meta({
      description:
        '`revoked`: the key was there already, and the row says that it is revoked. `narrowed` comes only with `narrow`.',
    }),
    message: z.string().optional(),
    owner: z.string().optional(),
    keySuffix: z.string().optional(),
    status: z.enum(KEY_STATUSES).optional(),
    expiresAt: z.iso.datetime().nullish(),
    scopes: z.array(z.string()).optional(),
    differs: z
      .boolean()
      .optional()
      .meta({ description: 'The key was there already, and is not as the row says.' }),
  })
  .meta({ id: 'ImportedRow' })

export const importReport = z
  .object({
    dryRun: z.boolean().meta({ description: 'Nothing was written: the report says what a run would do.' }),
    from: z
      .enum(PRODUCT_IDS)
      .nullable()
      .meta({ description: 'The product whose export the file was taken for.' }),
    fromName: z.string().nullable(),
    total: z.int(),
    imported: z.int(),
    revoked: z.int(),
    unchanged: z.int(),
    rejected: z.int(),
    narrowed: z.int(),
    differing: z.int().meta({ description: 'Unchanged rows that differ from their stored key.' }),
    narrowable: z.int().meta({ description: 'Those of them that a run with `narrow` would change.' }),
    everyScope: z
      .int()
      .meta({ description: "The file's keys that have the scope `*` here, unless revoked or expired." }),
    clientsCreated: z.int(),
    warnings: z.array(z.string()),
    timeZone: z.string().meta({ description: 'In which times without an offset were read.' }),
    columns: z.array(z.object({ field: z.enum(FIELDS), header: z.string() })),
    ignoredColumns: z.array(z.string()),
    rows: z
      .array(importedRow)
      .meta({ description: 'The first 10,000 rows, then up to 10,000 more that were rejected or differ.' }),
  })
  .meta({ id: 'ImportReport' })

export type ImportedRow = z.output<typeof importedRow>
export type ImportReport = z.output<typeof importReport>

/** Sent once the file is accepted, and after each batch is committed. */
export interface ImportProgress {
  done: number
  total: number
  rows: ImportedRow[]
}
