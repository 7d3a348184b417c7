import { type GuardRequest, queryValue, type Refusal, type SecurityScheme } from './gate.ts'
import { type KeySourceOptions, readHeaderName } from './options.ts'

const BEARER = /^\s*bearer\s+(\S.*)$/i

export interface KeySource {
  read(request: GuardRequest): string | undefined
  missing: Refusal
  clientIdHeader: string | undefined
  schemes: Record<string, SecurityScheme>
}

/** The named header wins, so that `Authorization` stays free for the app's own tokens. */
export function createKeySource(options: KeySourceOptions): KeySource {
  const { bearer = true, queryParam } = options
  const header = readHeaderName('headerName', options.headerName ?? 'x-api-key')
  const clientIdHeader =
    options.clientIdHeader === undefined
      ? undefined
      : readHeaderName('clientIdHeader', options.clientIdHeader)

  const places = [`in the ${header} header`]
  if (bearer) places.push('as a bearer token')
  if (queryParam) places.push(`in the ${queryParam} query parameter`)
  const where = places.join(', or ')

  const schemes: Record<string, SecurityScheme> = {
    ApikeeAuth: { type: 'apiKey', in: 'header', name: header, description: `Your API key, sent ${where}.` },
  }
  if (clientIdHeader) {
    const description = 'The client that the key was issued to.'
    schemes.ApikeeClientId = { type: 'apiKey', in: 'header', name: clientIdHeader, description }
  }

  return {
    schemes,
    clientIdHeader,
    missing: { code: 'MISSING_KEY', status: 401, message: `Send an API key ${where}.` },
    read(request) {
      const named = header === 'authorization' ? undefined : request.header(header)?.trim()
      if (named) return named
      const authorization = request.header('authorization')?.trim()
      const token = bearer && authorization ? BEARER.exec(authorization)?.[1] : undefined
      if (token) return token
      if (header === 'authorization' && authorization) return authorization
      return queryParam ? queryValue(request, queryParam) : undefined
    },
  }
}
