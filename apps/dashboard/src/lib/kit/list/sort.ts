import { param, setParams } from '../../state/params.ts'
import type { Column } from './types.ts'

export interface Sort<Name extends string = string> {
  by: Name
  direction: 'ascending' | 'descending'
}

const collator = new Intl.Collator(undefined, { numeric: true })

/** The order in the URL: `sort=name`, or `sort=-name` for descending. Any other column is no order. */
export function sortParam<Name extends string>(
  columns: readonly Name[],
  name = 'sort',
): Sort<Name> | undefined {
  const value = param(name)
  const by = columns.find((column) => value === column || value === `-${column}`)
  return by && { by, direction: value === by ? 'ascending' : 'descending' }
}

/** The order in the URL, as the input of a list operation. */
export function sortInput<Name extends string>(
  columns: readonly Name[],
  name = 'sort',
): { sortBy?: Name; sortOrder?: 'asc' | 'desc' } {
  const sort = sortParam(columns, name)
  return sort ? { sortBy: sort.by, sortOrder: sort.direction === 'ascending' ? 'asc' : 'desc' } : {}
}

/** Ascending, then descending, then the list's own order again. */
export function cycleSort(by: string, name: string): Promise<void> {
  const current = param(name)
  if (current === `-${by}`) return setParams({ [name]: undefined })
  return setParams({ [name]: current === by ? `-${by}` : by })
}

/** Rows without a value come last in both directions, and ties keep their order. */
export function sortRows<Row>(rows: Row[], columns: Column<Row>[], sort: Sort | undefined): Row[] {
  const column = sort && columns.find((each) => each.sort === sort.by)
  if (!column) return rows
  const sign = sort.direction === 'ascending' ? 1 : -1
  const rank = (row: Row): string | number | undefined => {
    const at = column.time?.(row)
    return at ? new Date(at).getTime() : (column.count?.(row) ?? column.text?.(row) ?? undefined)
  }
  return [...rows].sort((first, second) => {
    const [a, b] = [rank(first), rank(second)]
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
    return sign * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b)))
  })
}
