import {
  type Frame,
  type OpenedEnvelope,
  type Operation,
  PlatformError,
  readFrame,
  registry,
  toPlatformError,
} from '@apikee/core'
import { ENCRYPTED_HEADER } from '@apikee/protocol/envelope'
import { markInexact } from '@apikee/protocol/exact-numbers'
import { isObject } from '@apikee/protocol/json'
import type { Context, HonoRequest } from 'hono'
import { parseJson, readText } from '../http/body.ts'
import type { CallerOf } from '../http/caller.ts'
import { renameFields } from './errors.ts'
import { type Parameter, parametersOf, readParameters, strayBody, strayQuery } from './parameters.ts'
import { respond, respondWithError } from './respond.ts'
import { hasBody, type Route } from './route.ts'

export function routeHandler(route: Route, callerOf: CallerOf): (context: Context) => Promise<Response> {
  const parameters = parametersOf(route)
  const takesBody = hasBody(route)
  const readsUrl = parameters.length > 0 || route.method === 'DELETE'

  // A check is never refused for its payload, and this would slow every batch.
  const prepare = registry[route.operation].groupCommit ? (json: string) => json : markInexact
  return async (context) => {
    const caller = callerOf(context)
    const { platform } = caller
    const request = context.req
    let envelope: OpenedEnvelope | undefined
    const asSent = (field: string) =>
      request.query(field) === undefined ? nameOnWire(field, route, parameters) : field
    try {
      if (!route.anyMethod && request.url.includes('?'))
        caller.fields.strays.push(strayQuery(request, route, parameters))
      if (route.method === 'DELETE') caller.fields.strays.push(await strayBody(request))
      if (route.handle) return withHeaders(await route.handle(context, caller), caller.fields.headers())

      const text = takesBody ? await readText(request.raw) : ''
      let body = text === '' ? {} : parseJson(prepare(text))
      let frame: Frame | undefined
      if (takesBody && request.header(ENCRYPTED_HEADER) === '1') {
        envelope = platform.channel.open(body)
        frame = readFrame(
          { ...envelope, plaintext: prepare(envelope.plaintext) },
          targetOf(request),
          platform.clock.now(),
        )
        body = frame.body
      }
      const [operation, fields] = dispatch(route, body)
      const input = readsUrl ? { ...fields, ...readParameters(request, parameters) } : fields
      const output = await caller.run(operation, input, frame)
      const ignored = caller.fields.headers(asSent)
      // A cookie would show the session that the envelope hides.
      const headers = caller.cookie && !envelope ? { ...ignored, 'set-cookie': caller.cookie } : ignored
      return respond(route.status ?? 200, output, { envelope, headers })
    } catch (thrown) {
      const error = toPlatformError(thrown, platform.logger)
      return respondWithError(renameFields(error, asSent), { envelope })
    }
  }
}

function withHeaders(response: Response, headers: Record<string, string> = {}): Response {
  for (const [name, value] of Object.entries(headers)) response.headers.set(name, value)
  return response
}

/** Such as `POST /api/v1/validate`. */
function targetOf({ method, url }: HonoRequest): string {
  return `${method} ${url.slice(url.indexOf('/', 'https://'.length))}`
}

function dispatch({ operation, many }: Route, body: unknown): [Operation, object] {
  if (isObject(body)) return [registry[operation], body]
  if (many && Array.isArray(body)) return [registry[many.operation], { [many.field]: body }]
  const expected = many ? 'a JSON object, or an array of them' : 'a JSON object'
  throw new PlatformError('INVALID_INPUT', `The request body must be ${expected}.`)
}

function nameOnWire(field: string, { many }: Route, parameters: Parameter[]): string {
  if (many && field === many.field) return 'body'
  if (many && field.startsWith(`${many.field}.`)) return field.slice(many.field.length + 1)
  return parameters.find((each) => each.field === field)?.name ?? field
}
