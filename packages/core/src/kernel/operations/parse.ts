import { z } from 'zod'
import { redactText } from '../audit/redact.ts'
import { type FieldIssue, PlatformError } from '../errors.ts'
import { sizeOf } from './budget.ts'
import { inPlainWords } from './plain-words.ts'

const MAX_ISSUES = 20
/** A larger input is checked only as far as its first fault. */
const FULLY_CHECKED_BYTES = 1024 * 1024
const ISSUES_IN_MESSAGE = 3

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const { data, issues } = tryParse(schema, input)
  if (issues) throw invalidInput(issues)
  return data
}

export function invalidInput(issues: FieldIssue[]): PlatformError {
  return new PlatformError('INVALID_INPUT', summarize(issues), { issues: issues.slice(0, MAX_ISSUES) })
}

type Parsed<Data> = { data: Data; issues?: undefined } | { data?: undefined; issues: FieldIssue[] }

/** Zod's `safeParse` finds and words every issue, and one body can hold half a million. */
export function tryParse<Schema extends z.ZodType>(schema: Schema, input: unknown): Parsed<z.output<Schema>> {
  const context = { async: false, abortEarly: true, error: inPlainWords }
  const run = () => schema._zod.run({ value: input, issues: [] }, { ...context }) as z.core.ParsePayload
  try {
    const quick = run()
    if (quick.issues.length === 0) return { data: quick.value as z.output<Schema> }
    context.abortEarly = sizeOf(input, FULLY_CHECKED_BYTES) > FULLY_CHECKED_BYTES
    const { issues } = context.abortEarly ? quick : run()
    const first = issues
      .slice(0, MAX_ISSUES)
      .map((raw) => z.core.util.finalizeIssue(raw, context, z.config()))
    return { issues: fieldIssues(first).slice(0, MAX_ISSUES) }
  } catch (error) {
    // Zod passes an item's issues as the arguments of one call, and the stack holds only so many.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error
    return {
      issues: [{ field: '', message: 'The input has too many wrong values to list. Send less of it.' }],
    }
  }
}

export function summarize(issues: FieldIssue[]): string {
  return issues
    .slice(0, ISSUES_IN_MESSAGE)
    .map(({ field, message }) => (field ? `${field}: ${message}` : message))
    .join('; ')
}

function fieldIssues(issues: readonly z.core.$ZodIssue[], parent: PropertyKey[] = []): FieldIssue[] {
  return issues.flatMap((issue) => {
    const path = [...parent, ...issue.path]
    if (issue.code === 'invalid_union') {
      // Of "one item or a list of them", report the branch whose shape the caller did send.
      const meant = issue.errors.find((branch) =>
        branch.some((inner) => inner.path.length > 0 || inner.code !== 'invalid_type'),
      )
      if (meant) return fieldIssues(meant, path)
    }
    return { field: redactText(path.map(String).join('.')), message: redactText(issue.message) }
  })
}
