import { LIMITS } from '@apikee/protocol/limits'
import { REASONS } from '@apikee/protocol/reasons'
import { z } from 'zod'
import type { JsonObject } from '../database/columns.ts'

// The fields that operations share. Text and JSON built from these is always safe to store.

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u
const UNSTORABLE_MESSAGE = 'must not contain a NUL character or a lone surrogate'

export const text = (maxLength: number) =>
  z
    .string()
    .max(maxLength)
    .refine((value) => !UNSTORABLE.test(value), UNSTORABLE_MESSAGE)

export const name = text(200).trim().min(1, 'must not be empty')

export const description = text(2000)

export const uuid = z.guid('must be a UUID').toLowerCase()

export const projectEnv = text(200).meta({ description: 'An environment, such as `my-app-production`.' })

export const count = z.int().min(0)

/** Input: an ISO 8601 time with its offset. The handler gets a `Date`. */
export const instantInput = z.iso
  .datetime({ offset: true, error: 'must be a real ISO 8601 time, such as 2027-12-31T23:59:59Z' })
  .transform((value) => new Date(value))
  .refine((date) => date.getTime() >= 0 && date.getUTCFullYear() <= 9999, 'must be between 1970 and 9999')

/** Output: the handler gives a `Date`, and the caller gets ISO 8601. */
export const instant = z
  .date()
  .transform((date) => date.toISOString())
  .pipe(z.iso.datetime())

export const jsonOutput = z.record(z.string(), z.unknown())

export const jsonInput = jsonOutput.superRefine((value, context) => {
  const message = jsonProblem(value)
  if (message) context.addIssue({ code: 'custom', message })
})

export const reason = z.enum(REASONS).meta({ id: 'Reason' })

export const success = z.object({ success: z.boolean() })

/** Why a value cannot be stored as metadata, if it cannot. */
export function jsonProblem(value: JsonObject): string | undefined {
  const problem = contentProblem(value, 1)
  if (problem) return problem
  return Buffer.byteLength(JSON.stringify(value)) > LIMITS.metadataBytes
    ? 'must be at most 64 KiB'
    : undefined
}

function contentProblem(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string') return UNSTORABLE.test(value) ? UNSTORABLE_MESSAGE : undefined
  if (typeof value === 'number')
    return Number.isFinite(value)
      ? undefined
      : 'holds a number that is too large or too long to keep exactly: put it in quotes'
  if (typeof value !== 'object' || value === null) return undefined
  if (depth > LIMITS.metadataDepth) return `must be at most ${LIMITS.metadataDepth} levels deep`
  for (const [field, inner] of Object.entries(value)) {
    const problem = contentProblem(field, depth) ?? contentProblem(inner, depth + 1)
    if (problem) return problem
  }
  return undefined
}
