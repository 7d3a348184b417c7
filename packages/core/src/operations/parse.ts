import type { z } from 'zod'
import { redactText } from '../audit/redact.ts'
import { type FieldIssue, PlatformError } from '../errors.ts'

const MAX_ISSUES = 20
const ISSUES_IN_MESSAGE = 3

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input)
  if (parsed.success) return parsed.data
  const issues = fieldIssues(parsed.error.issues).slice(0, MAX_ISSUES)
  throw new PlatformError('INVALID_INPUT', summarize(issues), { issues })
}

export function summarize(issues: FieldIssue[]): string {
  return issues
    .slice(0, ISSUES_IN_MESSAGE)
    .map(({ field, message }) => (field ? `${field}: ${message}` : message))
    .join('; ')
}

export function fieldIssues(issues: readonly z.core.$ZodIssue[], parent: PropertyKey[] = []): FieldIssue[] {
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
