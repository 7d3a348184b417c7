import { createHash } from 'node:crypto'
import { foldText } from '@apikee/protocol/fold'
import { z } from 'zod'
import { invalidField, PlatformError } from '../errors.ts'
import { count, text } from './fields.ts'

// A bulk change is one transaction over the rows that a filter selects. Its caller says how many it expects,
// and its input has no unknown fields, so that a slip cannot widen it.

export const MAX_BULK_ROWS = 100_000
export const MAX_BULK_IDS = 10_000
export const SAMPLE_SIZE = 5

export const bulkInput = {
  dryRun: z.boolean().optional().meta({ description: 'Count and check it, and change nothing.' }),
  expectedCount: count.optional().meta({
    description: "A dry run's `count`. Required for the real run, which is refused if its own differs.",
  }),
  expectedFingerprint: text(64).optional().meta({
    description: "A dry run's `fingerprint`. The real run is then refused unless it changes the same rows.",
  }),
}

export const bulkOutput = z.object({
  dryRun: z.boolean(),
  count: z.int().meta({ description: 'How many it changed, or would change.' }),
  unchanged: z.int().meta({ description: 'How many others match, and are as asked already.' }),
  fingerprint: z.string().meta({ description: 'Stands for the rows in `count`.' }),
})

type BulkInput = z.output<z.ZodObject<typeof bulkInput>>

export const all = z
  .boolean()
  .optional()
  .meta({ description: 'true, to select everything in the environment. An empty filter is refused.' })

export const selectsSomething = [
  ({ all, ...conditions }: { all?: boolean }): boolean =>
    all === true || Object.values(conditions).some((value) => value !== undefined),
  'must have a condition, or "all": true for everything in the environment',
] as const

/** A list takes empty text for no condition. Text that only accents make up is as empty to a search. */
export const notBlank = (field: z.ZodString): z.ZodOptional<z.ZodString> =>
  field.refine((value) => foldText(value).trim() !== '', 'must not be empty').optional()

export const idList = <Id extends z.ZodType>(id: Id) =>
  z
    .array(id)
    .min(1, 'must not be empty')
    .max(MAX_BULK_IDS)
    .meta({ description: 'Only these. If one does not exist, nothing is changed.' })

export function refuseMissing(named: string[], found: { id: string }[], noun: string): void {
  const known = new Set(found.map(({ id }) => id))
  const index = named.findIndex((id) => !known.has(id))
  if (index < 0) return
  throw new PlatformError('NOT_FOUND', `No such ${noun}: item ${index} of ${noun}Ids. Nothing was changed.`)
}

/** Call it with the rows that match, read with a limit of one more than `MAX_BULK_ROWS`. */
export function refuseTooMany(matching: unknown[], noun: string): void {
  if (matching.length <= MAX_BULK_ROWS) return
  throw invalidField(
    'filter',
    `matches more than ${MAX_BULK_ROWS.toLocaleString('en')} ${noun}s. Narrow it, and change them in parts`,
  )
}

/** `ids` are those that would change, in order. Throws unless they are what the caller expects. */
export function confirmRows(
  { dryRun = false, expectedCount, expectedFingerprint }: BulkInput,
  ids: string[],
  noun: string,
): { dryRun: boolean; count: number; fingerprint: string } {
  if (!dryRun && expectedCount === undefined) {
    throw invalidField('expectedCount', 'is required: send dryRun: true first, and then its count here')
  }
  const fingerprint = createHash('sha256').update(JSON.stringify(ids)).digest('hex').slice(0, 32)
  const counted = countOf(ids.length, noun)
  if (expectedCount !== undefined && expectedCount !== ids.length) {
    throw unexpected(`This would change ${counted}, not ${expectedCount.toLocaleString('en')}.`)
  }
  if (expectedFingerprint !== undefined && expectedFingerprint !== fingerprint) {
    throw unexpected(`This would change ${counted}, but not the same ones that were counted.`)
  }
  return { dryRun, count: ids.length, fingerprint }
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

function unexpected(message: string): PlatformError {
  return new PlatformError('CONFLICT', `${message} Nothing was changed.`)
}
