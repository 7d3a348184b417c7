import { printSchema } from 'graphql'
import { createSchema } from '../graphql/schema.ts'
import { openApiDocument } from '../openapi/document.ts'

export const SCHEMAS_FOLDER: URL = new URL('../../../../docs/api/', import.meta.url)

/** What the committed schemas must hold, by file name. */
export function schemaFiles(): Record<string, string> {
  return {
    'openapi.json': `${JSON.stringify(openApiDocument(), null, 2)}\n`,
    'schema.graphql': `${printSchema(createSchema())}\n`,
  }
}
