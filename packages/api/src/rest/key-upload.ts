import { importKeysWithProgress, PlatformError, registry, toPlatformError } from '@apikee/core'
import type { Caller } from '../http/caller.ts'
import { errorBody } from './errors.ts'
import { parametersOf, readParameters } from './parameters.ts'
import { respond } from './respond.ts'
import type { Route } from './route.ts'
import { uploadedFile } from './uploaded-file.ts'

const JSON_LINES = 'application/x-ndjson'
const QUERY = [
  'project_env',
  'dryRun',
  'narrow',
  'from',
  'ttlFrom',
  'keyFormat',
  'dateOrder',
  'timeZone',
  'columns',
]

/** The file itself as the body, for imports that are too large for JSON. */
export const uploadKeys: Route = {
  method: 'POST',
  path: '/key/import/upload',
  operation: 'key.import',
  query: QUERY,
  ownQuery: ['encoding'],
  async handle({ req }, caller) {
    const file = uploadedFile(req)
    // Were `dry_run=true` ignored, the keys would be imported.
    if (Object.keys(req.queries()).some((name) => name !== 'encoding' && !QUERY.includes(name))) {
      throw new PlatformError('INVALID_INPUT', `This route takes only ${QUERY.join(', ')} and encoding.`)
    }
    if (req.header('content-type')?.startsWith('multipart/')) {
      throw new PlatformError(
        'INVALID_INPUT',
        'Send the file itself as the body, not a form: curl --data-binary.',
      )
    }
    const input = { ...readParameters(req, parametersOf(uploadKeys)), file }
    if (req.header('accept')?.includes(JSON_LINES)) return streamProgress(caller, input)
    return respond(200, await caller.run(registry['key.import'], input))
  },
  openapi: {
    operationId: 'key.upload',
    summary: 'Import a file of keys of up to 64 MiB',
    description: `Needs the \`write\` permission. With \`Accept: ${JSON_LINES}\` the answer is a \`progress\` line for each batch, with all its rows, and then a \`report\` or an \`error\` line.`,
    requestBody: {
      required: true,
      description:
        'The file. Add `encoding=windows-1252` or the like to the query unless it is UTF-8 or UTF-16.',
      content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
    },
  },
}

/** Answers once the file is accepted, so that a refusal of the whole file has its own status. */
function streamProgress(caller: Caller, input: object): Promise<Response> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>()
  const writer = writable.getWriter()
  const send = (line: object): Promise<void> =>
    writer.write(Buffer.from(`${JSON.stringify(line)}\n`)).catch(() => {
      throw new PlatformError('INVALID_INPUT', 'The caller went away.')
    })
  const headers = { 'content-type': JSON_LINES, 'cache-control': 'no-store', 'x-accel-buffering': 'no' }

  return new Promise((resolve, reject) => {
    let isAnswered = false
    const operation = importKeysWithProgress((progress) => {
      if (!isAnswered) resolve(new Response(readable, { headers }))
      isAnswered = true
      return send({ progress })
    })
    caller
      .run(operation, input)
      .then(
        (report) => send({ report }),
        (error) =>
          isAnswered
            ? send({ error: errorBody(toPlatformError(error, caller.platform.logger)) })
            : reject(error),
      )
      .then(() => writer.close())
      // Nobody is left to tell.
      .catch(() => {})
  })
}
