import { splitAuthorization } from '@apikee/protocol/authorization'
import { type GuardRequest, queryValue, type Refusal, type SecurityScheme } from './gate.ts'
import { expectType, type KeySourceOptions, readAuthScheme, readHeaderName } from './options.ts'

export interface KeySource {
  read(request: GuardRequest): string | undefined
  missing: Refusal
  /** The scheme that a 401 asks for. */
  challenge: string
  clientIdHeader: string | undefined
  schemes: Record<string, SecurityScheme>
}

/** The named header wins, so that `Authorization` stays free for the app's own tokens. */
export function createKeySource(options: KeySourceOptions): KeySource {
  const { bearer = true, queryParam } = options
  expectType('boolean', { bearer })
  const authScheme = options.authScheme === undefined ? undefined : readAuthScheme(options.authScheme)
  const accepted = [bearer && 'bearer', authScheme?.toLowerCase()]
  const header = readHeaderName('headerName', options.headerName ?? 'x-api-key')
  const clientIdHeader =
    options.clientIdHeader === undefined
      ? undefined
      : readHeaderName('clientIdHeader', options.clientIdHeader)

  const places = [`in the ${header} header`]
  if (bearer) places.push('as a bearer token')
  if (authScheme) places.push(`as "Authorization: ${authScheme} <key>"`)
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
    challenge: authScheme ?? (bearer ? 'Bearer' : 'ApiKey'),
    missing: { code: 'MISSING_KEY', status: 401, message: `Send an API key ${where}.` },
    read(request) {
      const named = header === 'authorization' ? undefined : request.header(header)?.trim()
      if (named) return named
      const authorization = request.header('authorization')?.trim()
      const { scheme, token } = splitAuthorization(authorization)
      if (accepted.includes(scheme)) return token
      if (header === 'authorization' && authorization) return authorization
      return queryParam ? queryValue(request, queryParam) : undefined
    },
  }
}
