import { type OperationName, type OutputOf, registry } from '@apikee/core'
import { schemaOf } from '../../schemas/json-schema.ts'
import type { Builder } from '../builder.ts'
import type { DerivedTypes, RowRef } from '../derived-types.ts'
import type { Relations } from '../relations.ts'

type Client = OutputOf<'client.create'>

export interface Entities {
  Project: RowRef<OutputOf<'project.get'>>
  Environment: RowRef<OutputOf<'environment.get'>>
  Template: RowRef<OutputOf<'template.get'>>
  Client: RowRef<Client & Partial<OutputOf<'client.get'>>>
  Key: RowRef<Client['keys'][number] & Partial<OutputOf<'key.rotate'> & OutputOf<'key.get'>>>
  Endpoint: RowRef<OutputOf<'endpoint.get'>>
  LogEntry: RowRef<OutputOf<'log.get'>>
}

/** What the files of this folder write the graph with. */
export interface Graph extends Entities {
  builder: Builder
  types: DerivedTypes
  relations: Relations
}

/** Declares one type for each entity, whichever operation answers with it and under whichever schema id. */
export function declareEntities(builder: Builder, types: DerivedTypes): Entities {
  function entity<Shape>(name: string, ids: string[], description: string): RowRef<Shape> {
    const ref = builder.objectRef<Shape>(name)
    builder.objectType(ref, { description })
    for (const id of ids) types.adopt(id, ref)
    return ref
  }
  return {
    Project: entity('Project', ['ProjectSummary'], 'An API that you guard.'),
    Environment: entity(
      'Environment',
      ['EnvSummary'],
      'A deployment of a project, with its own clients and keys.',
    ),
    Template: entity('Template', ['Template'], 'A plan: the limits of the clients that are on it.'),
    Client: entity('Client', ['Client', 'ClientDetail'], 'A customer. Its keys share its limits.'),
    Key: entity(
      'Key',
      ['ClientKey', 'Key', 'KeyDetail', 'IssuedKey', 'RotatedKey'],
      '`rawKey` is there only in the answer that creates it.',
    ),
    Endpoint: entity('Endpoint', ['Endpoint'], 'A route of the guarded API.'),
    LogEntry: entity('LogEntry', ['LogEntry'], 'One checked request.'),
  }
}

export const outputOf = (name: OperationName) => schemaOf(registry[name], 'output')
