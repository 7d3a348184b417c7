import { z } from 'zod'

export const pageInput = {
  page: z.int().min(1).max(1_000_000).default(1),
  limit: z.int().min(1).max(100).default(10),
}

export const sortOrder = z.enum(['asc', 'desc']).meta({ id: 'SortOrder' }).optional().meta({
  description:
    'Default: `asc` with a `sortBy`. Rows without a value come last in both, and ties keep one order.',
})

/** `usual` is the direction of the list's own order. */
export function directionOf(
  { sortBy, sortOrder }: { sortBy?: string; sortOrder?: 'asc' | 'desc' },
  usual: 'asc' | 'desc',
): 'asc' | 'desc' {
  return sortOrder ?? (sortBy ? 'asc' : usual)
}

export interface PageRequest {
  page: number
  limit: number
}

export const pagination = z
  .object({ total: z.int(), page: z.int(), limit: z.int(), pages: z.int() })
  .meta({ id: 'Pagination' })

export const pageOf = <Item extends z.ZodType>(item: Item) => z.object({ data: z.array(item), pagination })

export function offsetOf({ page, limit }: PageRequest): number {
  return (page - 1) * limit
}

export function paginate(total: number, { page, limit }: PageRequest): z.infer<typeof pagination> {
  return { total, page, limit, pages: Math.ceil(total / limit) }
}
