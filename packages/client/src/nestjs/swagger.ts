import type { INestApplication } from '@nestjs/common'
import { ApplicationConfig, MetadataScanner, ModulesContainer } from '@nestjs/core'
import { coversEndpoint, lockOperations } from '../swagger/document.ts'
import { GateGuard } from './guard.ts'
import { GUARDS, metadata } from './metadata.ts'

const EXTENSIONS = 'swagger/apiExtension'
const CONTROLLER = 'x-apikee-controller'
const HANDLER = 'x-apikee-handler'

/**
 * Runs `createDocument` and puts the lock on the operations that the app's guards cover. A finished document
 * does not say which handler serves an operation, so handlers carry a number while it is being made.
 */
export function injectNestSwagger<Document extends object>(
  app: INestApplication,
  createDocument: () => Document,
): Document {
  if (typeof createDocument !== 'function') {
    throw new TypeError(
      'injectNestSwagger needs a function: () => SwaggerModule.createDocument(app, config).',
    )
  }
  const controllers = [...app.get(ModulesContainer).values()]
    .flatMap((module) => [...module.controllers.values()])
    .flatMap(({ metatype }) => metatype ?? [])
  const scanner = new MetadataScanner()
  const methods = controllers.flatMap((owner) =>
    scanner
      .getAllMethodNames(owner.prototype)
      .map((name) => ({ owner, handler: owner.prototype[name] as object })),
  )

  const undo = [
    ...controllers.map((controller, at) => mark(controller, CONTROLLER, at)),
    ...methods.map(({ handler }, at) => mark(handler, HANDLER, at)),
  ]
  let document: Document
  try {
    document = createDocument()
  } finally {
    for (const restore of undo.reverse()) restore()
  }

  const global = app.get(ApplicationConfig).getGlobalGuards()
  lockOperations(document, (endpoint) => {
    const { owner = {}, handler = {} } = methods[endpoint.operation[HANDLER] as number] ?? {}
    // An inherited handler has several owners. @nestjs/swagger 12 says which; 11 drops a controller's mark.
    const controller = controllers[endpoint.operation[CONTROLLER] as number] ?? owner
    delete endpoint.operation[CONTROLLER]
    delete endpoint.operation[HANDLER]
    const local = [controller, handler].flatMap(
      (target) => metadata.getMetadata<unknown[]>(GUARDS, target) ?? [],
    )
    return [...global, ...local].flatMap((guard) => {
      if (!(guard instanceof GateGuard)) return []
      const treatment = guard.treatment(controller, handler)
      return treatment !== 'skip' && (treatment || coversEndpoint(guard.gate, endpoint)) ? [guard.gate] : []
    })
  })
  return document
}

function mark(target: object, extension: string, value: number): () => void {
  const before = metadata.getOwnMetadata<object>(EXTENSIONS, target)
  metadata.defineMetadata(EXTENSIONS, { ...before, [extension]: value }, target)
  return () => metadata.defineMetadata(EXTENSIONS, before, target)
}
