import { cleanText } from '@apikee/protocol/text'
import { MAX_TENANT_LENGTH } from '../../catalog/clients/fields.ts'
import { identifierOf, objectOf, RowProblem, serialOf, textOf } from './cells.ts'
import { cellAt, cellsOf, memberOf, type SourceRow } from './columns.ts'

export interface Tenant {
  owner: string
  ownerName: string
}

/** Whose the row is. Ids from different tables never make one tenant: user 7 is not team 7. */
export function readTenant(source: SourceRow): Tenant {
  const { layout } = source
  for (const [rank, place] of (layout.places.owner ?? []).entries()) {
    const cell = cellAt(source, place)
    const read = layout.names[place]?.endsWith('id') ? serialOf : identifierOf
    const id = read(objectOf(cell) ? (memberOf(cell, 'id') ?? cell) : cell, 'owner')
    if (!id) continue
    const type = rank === 0 ? typeOf(source) : /^\d+$/.test(id) && layout.names[place]?.replace(/id$/, '')
    const owner = type ? `${type}:${id}` : id
    if (cleanText(owner, MAX_TENANT_LENGTH) !== owner) {
      throw new RowProblem(`The owner must be one line of at most ${MAX_TENANT_LENGTH} characters.`)
    }
    const name = textOf(cellsOf(source, 'ownerName')[0], "owner's name")
    return { owner, ownerName: name ?? (type ? `${type.split('\\').at(-1)} ${id}` : id) }
  }
  throw new RowProblem('It has no owner.')
}

function typeOf(source: SourceRow): string | undefined {
  // MySQL's client doubles the backslashes of a class such as App\Models\User.
  return textOf(cellsOf(source, 'ownerType')[0], "owner's type")?.replace(/\\+/g, '\\')
}
