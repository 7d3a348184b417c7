import { invalidField, type Operation, PlatformError } from '@apikee/core'
import { renameFields } from '../rest/errors.ts'
import { schemaOf } from '../schemas/json-schema.ts'
import type { Builder } from './builder.ts'
import type { GraphContext } from './context.ts'
import type { Row, RowRef } from './derived-types.ts'

interface Edge {
  cursor: string
  node: Row
}

export interface Page {
  edges: Edge[]
  totalCount: number
  hasNextPage: boolean
  hasPreviousPage: boolean
}

interface Listing {
  data: Row[]
  pagination: { total: number }
  nextCursor?: string | null
}

/** The Relay types of each entity that is listed in pages. */
export class Connections {
  readonly #builder: Builder
  readonly #pageInfo: RowRef<Page>
  readonly #made = new Map<string, RowRef<Page>>()

  constructor(builder: Builder) {
    this.#builder = builder
    this.#pageInfo = builder.objectRef<Page>('PageInfo').implement({
      fields: (t) => ({
        hasNextPage: t.exposeBoolean('hasNextPage'),
        hasPreviousPage: t.exposeBoolean('hasPreviousPage'),
        startCursor: t.string({ nullable: true, resolve: ({ edges }) => edges[0]?.cursor }),
        endCursor: t.string({ nullable: true, resolve: ({ edges }) => edges.at(-1)?.cursor }),
      }),
    })
  }

  of(node: RowRef): RowRef<Page> {
    const known = this.#made.get(node.name)
    if (known) return known
    const edge = this.#builder.objectRef<Edge>(`${node.name}Edge`).implement({
      fields: (t) => ({
        cursor: t.exposeString('cursor'),
        node: t.field({ type: node, resolve: (each) => each.node }),
      }),
    })
    const connection = this.#builder.objectRef<Page>(`${node.name}Connection`).implement({
      fields: (t) => ({
        nodes: t.field({
          type: [node],
          resolve: ({ edges }) => edges.map((each) => each.node),
        }),
        edges: t.field({ type: [edge], resolve: ({ edges }) => edges }),
        pageInfo: t.field({ type: this.#pageInfo, resolve: (page) => page }),
        totalCount: t.field({ type: 'Long', resolve: ({ totalCount }) => totalCount }),
      }),
    })
    this.#made.set(node.name, connection)
    return connection
  }
}

export async function readPage(
  graph: GraphContext,
  operation: Operation,
  input: Row,
  limit: number,
  after?: string,
): Promise<Page> {
  const list = (paging: Row) => graph.perform(operation, { ...input, limit, ...paging }) as Promise<Listing>
  try {
    const hasCursors = schemaOf(operation, 'input').properties?.cursor !== undefined
    return await (hasCursors ? readAfterId(list, after) : readAfterPosition(list, limit, after))
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error
    throw renameFields(error, (field) => (field === 'cursor' || field === 'page' ? 'after' : field))
  }
}

/** For a list whose cursor is an entry's id, and which therefore stays in place while entries arrive. */
async function readAfterId(list: (paging: Row) => Promise<Listing>, cursor?: string): Promise<Page> {
  const { data, pagination, nextCursor } = await list({ cursor })
  return {
    edges: data.map((node) => ({ cursor: String(node.id), node })),
    totalCount: pagination.total,
    hasNextPage: Boolean(nextCursor),
    hasPreviousPage: cursor !== undefined,
  }
}

/** A cursor may point into the middle of a numbered page, and then the answer spans two. */
async function readAfterPosition(
  list: (paging: Row) => Promise<Listing>,
  limit: number,
  after?: string,
): Promise<Page> {
  const start = after === undefined ? 0 : positionOf(after)
  const page = Math.floor(start / limit) + 1
  const { data, pagination } = await list({ page })
  const nodes = data.slice(start % limit)
  if (nodes.length < limit && page * limit < pagination.total) {
    nodes.push(...(await list({ page: page + 1 })).data.slice(0, limit - nodes.length))
  }
  return {
    edges: nodes.map((node, index) => ({
      cursor: Buffer.from(`at:${start + index + 1}`).toString('base64url'),
      node,
    })),
    totalCount: pagination.total,
    hasNextPage: start + nodes.length < pagination.total,
    hasPreviousPage: start > 0,
  }
}

function positionOf(cursor: string): number {
  const [, position] = /^at:(\d{1,9})$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? []
  if (position === undefined) throw invalidField('after', 'must be a cursor from this connection')
  return Number(position)
}
