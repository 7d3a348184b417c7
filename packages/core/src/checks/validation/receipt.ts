import { randomUUID } from 'node:crypto'
import type { CheckRef, CheckVerdict } from '@apikee/protocol/messages'
import { z } from 'zod'

// A check's id and time as one word, for apps that settle without the SDK.

const RECEIPT = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\.\d{1,14}$/

export const receipt = z
  .string()
  .trim()
  .regex(RECEIPT, "must be the X-Apikee-Check header of an admitted request, or its verdict's check")
  .transform((text): CheckRef => ({ id: text.slice(0, 36), at: Number(text.slice(37)) }))

export function newCheckRef(at: Date): CheckRef {
  return { id: randomUUID(), at: at.getTime() }
}

export function withReceipt(verdict: CheckVerdict, { id, at }: CheckRef): CheckVerdict & { check?: string } {
  return verdict.success ? { ...verdict, check: `${id}.${at}` } : verdict
}
