import type { GraphQLSchema } from 'graphql'
import { createBuilder } from './builder.ts'
import { DerivedTypes } from './derived-types.ts'
import { addClient, addClientLists } from './entities/client.ts'
import { addEndpoint, addEndpointLists } from './entities/endpoint.ts'
import { addEnvironment, addEnvironmentLists } from './entities/environment.ts'
import { addKey, addKeyLists } from './entities/key.ts'
import { addLogEntry } from './entities/log-entry.ts'
import { addProject } from './entities/project.ts'
import { declareEntities } from './entities/refs.ts'
import { addTemplate, addTemplateLists } from './entities/template.ts'
import { addErrorCodes } from './errors.ts'
import { meterFields } from './meter.ts'
import { addOperationFields } from './operation-fields.ts'
import { Relations } from './relations.ts'

export function createSchema(): GraphQLSchema {
  const builder = createBuilder()
  const types = new DerivedTypes(builder)
  const graph = {
    builder,
    types,
    relations: new Relations(builder, types),
    ...declareEntities(builder, types),
  }
  // An enum is named where it is first met. Entities come first, so it is `ClientType`, not `ClientListType`.
  for (const add of [addClient, addKey, addLogEntry, addEndpoint, addTemplate, addEnvironment, addProject])
    add(graph)
  for (const add of [addClientLists, addKeyLists, addEndpointLists, addTemplateLists, addEnvironmentLists])
    add(graph)
  addOperationFields(builder, types)
  addErrorCodes(builder)
  return meterFields(builder.toSchema())
}
