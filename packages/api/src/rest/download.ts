import { type ExportFormat, type ExportRow, registry, writeExport } from '@apikee/core'
import type { Caller } from '../http/caller.ts'
import { parametersOf, readParameters } from './parameters.ts'
import type { Route } from './route.ts'

type Export = 'client.export' | 'usage.export' | 'usage.exportCycles' | 'log.export'

const MEDIA_TYPES: Record<ExportFormat, string> = { csv: 'text/csv', json: 'application/json' }

/** `/export/NAME.csv` and `.json`: every page of an export, as one file. */
export function downloadRoutes(name: string, operation: Export): Route[] {
  const row = registry[operation].output.shape.data.element
  const columns = Object.keys(row.shape)
  const schemas = {
    csv: { type: 'string' },
    json: { type: 'array', items: { $ref: `#/components/schemas/${row.meta()?.id}` } },
  }
  return (['csv', 'json'] as const).map((format) => {
    const route: Route = {
      method: 'GET',
      path: `/export/${name}.${format}`,
      operation,
      ownQuery: ['team'],
      async handle({ req }, caller) {
        // A browser saves a link's answer as it comes, but a link cannot send the team's header.
        caller.teamId ??= req.query('team') || undefined
        const input = readParameters(req, parametersOf(route))
        const body = await toStream(writeExport(format, columns, readPages(caller, operation, input)))
        const headers = {
          'content-type': `${MEDIA_TYPES[format]}; charset=utf-8`,
          'content-disposition': `attachment; filename="${name}.${format}"`,
          'cache-control': 'no-store',
          'x-content-type-options': 'nosniff',
        }
        return new Response(body, { headers })
      },
      openapi: {
        operationId: `${operation}${format === 'csv' ? 'Csv' : 'Json'}`,
        summary: `Download the whole export of ${name} as ${format.toUpperCase()}`,
        responses: {
          200: { description: 'The file.', content: { [MEDIA_TYPES[format]]: { schema: schemas[format] } } },
          '4XX': { $ref: '#/components/responses/Error' },
          '5XX': { $ref: '#/components/responses/Error' },
        },
      },
    }
    return route
  })
}

async function* readPages(caller: Caller, operation: Export, input: object): AsyncGenerator<ExportRow[]> {
  for (let next: object | undefined = input; next; ) {
    const page: { data: ExportRow[]; nextCursor: string | null } = await caller.run(registry[operation], next)
    yield page.data
    caller.forgetActor()
    next = page.nextCursor ? { ...input, cursor: page.nextCursor } : undefined
  }
}

/** A failure before the first piece is an ordinary error. A later one breaks the connection, so no cut file passes for whole. */
async function toStream(pieces: AsyncGenerator<string>): Promise<ReadableStream<Uint8Array>> {
  const first = await pieces.next()
  return new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from(first.value ?? '')),
    async pull(controller) {
      const { done, value } = await pieces.next()
      if (done) controller.close()
      else controller.enqueue(Buffer.from(value))
    },
  })
}
