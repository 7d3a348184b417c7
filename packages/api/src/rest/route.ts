import type { OperationName } from '@apikee/core'
import type { Context } from 'hono'
import type { Caller } from '../http/caller.ts'

export const REST_BASE = '/api/v1'

/**
 * Where an operation sits in REST. Its input is gathered from the path, the query and the JSON body.
 * GET and DELETE have no body, so every field that is not in their path is in their query.
 */
export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  /** Documented under `method`, and answers every other too. */
  anyMethod?: true
  /** Under `/api/v1`. `{keyId}` fills the field `keyId`; `FIELD_NAMES` lists the exceptions. */
  path: string
  operation: OperationName
  /** The parameters that a route with a body takes in its query. */
  query?: string[]
  /** Parameters whose field has another name, beyond `FIELD_NAMES`. */
  rename?: Record<string, string>
  /** 200 when left out. */
  status?: 201 | 202
  /** A body that is an array goes to this operation instead, in its field `field`. It may take more `query`. */
  many?: { operation: OperationName; field: string; query?: string[] }
  /** For a route that does not speak JSON: reads the request, runs the operation through `caller`, and answers. */
  handle?(context: Context, caller: Caller): Promise<Response>
  /** The parameters that `handle` reads by itself. */
  ownQuery?: string[]
  /** Replaces parts of the generated OpenAPI operation, such as `requestBody`. */
  openapi?: Record<string, unknown>
}

/** The contract's names for parameters, and the fields that they fill. */
export const FIELD_NAMES: Record<string, string> = {
  project_env: 'projectEnv',
  client_uuid: 'clientId',
  method_path: 'methodPath',
}

export function hasBody({ method }: Route): boolean {
  return method !== 'GET' && method !== 'DELETE'
}
