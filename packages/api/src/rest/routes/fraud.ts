import { registry } from '@apikee/core'
import { parametersOf, readParameters } from '../parameters.ts'
import { respond } from '../respond.ts'
import type { Route } from '../route.ts'
import { uploadedFile } from '../uploaded-file.ts'

const query = ['project_env']

/** The file itself as the body, for lists that are too large for JSON. */
const upload: Route = {
  method: 'POST',
  path: '/block-list/upload',
  operation: 'blockList.import',
  query: [...query, 'name', 'mode'],
  ownQuery: ['encoding'],
  async handle({ req }, caller) {
    const file = uploadedFile(req)
    const input = { ...readParameters(req, parametersOf(upload)), file }
    return respond(200, await caller.run(registry['blockList.import'], input))
  },
  openapi: {
    operationId: 'blockList.upload',
    summary: 'Import a block list of up to 64 MiB, replacing the one of that name',
    requestBody: {
      required: true,
      description:
        'The file. Add `encoding=windows-1252` or the like to the query unless it is UTF-8 or UTF-16.',
      content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
    },
  },
}

export const fraudRoutes: Route[] = [
  { method: 'GET', path: '/fraud/rules', operation: 'fraudRules.get' },
  { method: 'PUT', path: '/fraud/rules', operation: 'fraudRules.update', query },
  { method: 'GET', path: '/fraud/alert', operation: 'fraudAlert.list' },
  { method: 'GET', path: '/fraud/alert/{alertId}', operation: 'fraudAlert.get' },
  { method: 'POST', path: '/fraud/alert/{alertId}/dismiss', operation: 'fraudAlert.dismiss' },
  { method: 'POST', path: '/fraud/alert/{alertId}/block-address', operation: 'fraudAlert.blockAddress' },
  { method: 'POST', path: '/fraud/alert/{alertId}/revoke-key', operation: 'fraudAlert.revokeKey' },
  { method: 'GET', path: '/fraud/block', operation: 'fraudBlock.list' },
  { method: 'POST', path: '/fraud/block', operation: 'fraudBlock.create', query, status: 201 },
  { method: 'DELETE', path: '/fraud/block/{blockId}', operation: 'fraudBlock.lift' },
  { method: 'GET', path: '/block-list', operation: 'blockList.list' },
  { method: 'POST', path: '/block-list', operation: 'blockList.import', query },
  upload,
  { method: 'PUT', path: '/block-list/{blockListId}', operation: 'blockList.update' },
  { method: 'DELETE', path: '/block-list/{blockListId}', operation: 'blockList.delete' },
]
