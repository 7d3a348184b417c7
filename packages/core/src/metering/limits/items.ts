import { LIMITS } from '@apikee/protocol/limits'
import { PERIODS, type Period, WINDOWS, type Window } from '@apikee/protocol/messages'
import { routeProblem, toRoutePattern } from '@apikee/protocol/routes'
import { z } from 'zod'
import { invalidField } from '../../kernel/errors.ts'
import { count, instantInput, text } from '../../kernel/operations/fields.ts'
import type { StoredLimit } from './schema.ts'

// The named limits of a template, a client or a key: what is accepted, stored and shown.

const MAX_ROUTES = 20
/** Every verdict carries the patterns that matched, and a batch has a thousand. */
const MAX_PATTERNS_LENGTH = 4096
const COUNTS = ['units', 'requests'] as const

export const period = z.enum(PERIODS).meta({ id: 'Period' })

const isWindow = (name: string): name is Window => (WINDOWS as readonly string[]).includes(name)

const route = text(200)
  .trim()
  .superRefine((value, context) => {
    const problem = routeProblem(value)
    if (problem) context.addIssue({ code: 'custom', message: `${JSON.stringify(value)} ${problem}` })
  })

// Strict, because a misspelt field would give another limit than was meant.
const item = z
  .strictObject({
    name: z
      .string()
      .regex(
        /^[A-Za-z0-9][\w.-]{0,63}$/,
        'must be 1 to 64 letters, digits, ".", "_" or "-": headers carry it',
      )
      .meta({
        description: '`minute` to `month` are the limits that `rateLimitMinute` to `rateLimitMonth` set.',
      }),
    limit: count
      .nullable()
      .meta({ description: "0 admits nothing. null lifts the template's of this name." }),
    per: period.nullish().meta({ description: '`total` never resets.' }),
    routes: z
      .array(route)
      .min(1, 'must name a route. Leave it out for every route')
      .max(MAX_ROUTES)
      .nullish()
      .meta({ description: 'Such as `POST /reports` or `/search/*`. They share one counter. Default: all.' }),
    counts: z
      .enum(COUNTS)
      .nullish()
      .meta({ description: '`units`, the default, or `requests` whatever their cost.' }),
    burst: z.int().min(1).nullish().meta({ description: 'Makes it a bucket of this size, refilled evenly.' }),
    soft: z.boolean().nullish().meta({ description: 'Admits past the limit, and reports the overage.' }),
    alertAt: z
      .array(z.int().min(1).max(1000))
      .max(10)
      .nullish()
      .meta({ description: 'Percentages that raise an event. Default: 80 and 100, from an hour up.' }),
    until: instantInput.nullish().meta({ description: 'The item lapses then.' }),
  })
  .superRefine(({ name, limit, per, burst }, context) => {
    const fault = (field: string, message: string) =>
      context.addIssue({ code: 'custom', path: [field], message })
    if (isWindow(name) && per && per !== name) fault('per', `must be "${name}" for the limit of that name`)
    if (!isWindow(name) && !per && limit !== null) fault('per', `is required: one of ${PERIODS.join(', ')}`)
    if (burst && per === 'total') fault('burst', 'needs a period to refill in, and "total" has none')
  })
  .meta({ id: 'LimitItem' })

export type LimitItem = z.output<typeof item>

export const limitsInput = z
  .array(item)
  .max(LIMITS.namedLimits, `must hold at most ${LIMITS.namedLimits} limits`)
  .superRefine((items, context) => {
    for (const [index, { name }] of items.entries()) {
      if (items.findIndex((each) => each.name === name) === index) continue
      context.addIssue({ code: 'custom', path: [index, 'name'], message: `"${name}" is used twice` })
    }
  })
  .nullish()
  .meta({ description: 'Its limits by name. The list replaces the one that it has.' })

export const limitsOutput = z.array(
  z
    .object({
      name: z.string(),
      limit: z.int().nullable(),
      per: period.optional(),
      routes: z.array(z.string()).optional(),
      counts: z.enum(COUNTS).optional(),
      burst: z.int().optional(),
      soft: z.boolean().optional(),
      alertAt: z.array(z.int()).optional(),
      until: z
        .number()
        .transform((ms) => new Date(ms).toISOString())
        .pipe(z.iso.datetime())
        .optional(),
    })
    .meta({ id: 'NamedLimit' }),
)

interface Place {
  now: Date
  /** Where the owner sits in the input, such as `keys.0.`. */
  at?: string
  /** Its items so far. One that has lapsed may be sent back as it is. */
  stored?: StoredLimit[]
}

/** Undefined stays undefined, which changes nothing. */
export function toStoredLimits(
  items: LimitItem[] | null | undefined,
  { now, at = '', stored = [] }: Place,
): StoredLimit[] | undefined {
  if (items === undefined) return undefined
  let patternsLength = 0
  return (items ?? []).map(({ name, limit, per, routes, counts, burst, soft, alertAt, until }, index) => {
    const untilMs = until?.getTime()
    if (until && until <= now && !stored.some((each) => each.name === name && each.until === untilMs)) {
      throw invalidField(
        `${at}limits.${index}.until`,
        'must be in the future, or the limit would never apply',
      )
    }
    const pattern = routes ? toRoutePattern(routes) : undefined
    patternsLength += pattern?.length ?? 0
    if (patternsLength > MAX_PATTERNS_LENGTH) {
      throw invalidField(
        `${at}limits.${index}.routes`,
        'are too many or too long for one list of limits, which holds about 80. Group them with "/*"',
      )
    }
    return {
      name,
      limit,
      per: per ?? (isWindow(name) ? (name satisfies Period) : undefined),
      routes: routes ?? undefined,
      pattern,
      counts: counts ?? undefined,
      burst: burst ?? undefined,
      soft: soft ?? undefined,
      alertAt: alertAt ? [...new Set(alertAt)].sort((a, b) => a - b) : undefined,
      until: untilMs,
    }
  })
}
