import { bigint, customType, jsonb, timestamp } from 'drizzle-orm/pg-core'

export type JsonObject = Record<string, unknown>

export const instant = () => timestamp({ withTimezone: true, precision: 3 })

export const wholeNumber = () => bigint({ mode: 'number' })

export const jsonObject = () => jsonb().$type<JsonObject>()

/** Text compared byte by byte, which keeps the indexes of the hot tables cheap. */
export const identifier = customType<{ data: string }>({ dataType: () => 'text collate "C"' })

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' })

/** A SHA-256: hex in TypeScript, 32 bytes in the database. */
export const digest = customType<{ data: string; driverData: Buffer }>({
  dataType: () => 'bytea',
  toDriver: (hex) => Buffer.from(hex, 'hex'),
  fromDriver: (stored) => stored.toString('hex'),
})

/** No database default: times come from the injected clock. */
export const timestamps = () => ({ createdAt: instant().notNull(), updatedAt: instant().notNull() })

export const rateLimits = () => ({
  rateLimitMinute: wholeNumber(),
  rateLimitHour: wholeNumber(),
  rateLimitDay: wholeNumber(),
  rateLimitWeek: wholeNumber(),
  rateLimitMonth: wholeNumber(),
})
