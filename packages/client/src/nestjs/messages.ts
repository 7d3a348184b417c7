import { type CanActivate, type ExecutionContext, Logger } from '@nestjs/common'
import { MetadataScanner, type ModulesContainer } from '@nestjs/core'
import { guardsUpgrades } from '../guard/open-upgrades.ts'
import type { GateGuard } from './guard.ts'
import { GUARDS, metadata } from './metadata.ts'

const GATEWAY = 'websockets:is_gateway'
const GATEWAY_PORT = 'port'
const HANDLER_MARKS = ['websockets:message_mapping', 'microservices:pattern']

type Owner = { name: string; prototype: Record<string, object> }

/**
 * Gateways and microservices, whose messages carry no key. Nest keeps global guards from a hybrid app's
 * microservices and, before version 12, from gateways, so the guard is put on each such handler.
 */
export class MessageHandlers {
  readonly #handlers: { name: string; handler: object }[] = []
  readonly #gateways: Owner[] = []
  readonly #refuser: CanActivate

  /** Must run before `connectMicroservice`, which reads the handlers' guards. */
  constructor(modules: ModulesContainer, guard: GateGuard) {
    this.#refuser = {
      canActivate: (context: ExecutionContext) => context.getType() === 'http' || guard.canActivate(context),
    }
    const scanner = new MetadataScanner()
    for (const owner of ownersIn(modules)) {
      const isGateway = metadata.getMetadata(GATEWAY, owner) !== undefined
      if (isGateway && guard.treatment(owner, owner) !== 'skip') this.#gateways.push(owner)
      for (const method of scanner.getAllMethodNames(owner.prototype)) {
        const handler = owner.prototype[method] as object
        const takesMessages = HANDLER_MARKS.some((mark) => metadata.getMetadata(mark, handler) !== undefined)
        if (!takesMessages || guard.treatment(owner, handler) === 'skip') continue
        this.#handlers.push({ name: `${owner.name}.${method}`, handler })
        metadata.defineMetadata(GUARDS, [this.#refuser, ...guardsOf(handler)], handler)
      }
    }
  }

  /** Says what is refused, and what no guard of Nest's can refuse. */
  announce(server: object | undefined): void {
    const logger = new Logger('Apikee')
    if (this.#handlers.length > 0) {
      logger.warn(
        `Messages carry no API key, so these handlers refuse all: ${this.#handlers.map(({ name }) => name).join(', ')}. ` +
          'Mark them @AllowAnonymous() and guard them another way, such as guardUpgrades() for a gateway.',
      )
    }
    const open = this.#gateways.filter(
      (owner) => metadata.getMetadata(GATEWAY_PORT, owner) || !guardsUpgrades(server),
    )
    if (open.length > 0) {
      logger.warn(
        `Sockets connect without an API key to ${open.map(({ name }) => name).join(', ')}: handleConnection runs, ` +
          "and they get what is broadcast. Serve them on the app's port, and call guardUpgrades(app.getHttpServer(), options).",
      )
    }
  }

  /** The classes outlive the app, and may serve in another. */
  release(): void {
    for (const { handler } of this.#handlers) {
      metadata.defineMetadata(
        GUARDS,
        guardsOf(handler).filter((guard) => guard !== this.#refuser),
        handler,
      )
    }
  }
}

function ownersIn(modules: ModulesContainer): Set<Owner> {
  const classes = [...modules.values()]
    .flatMap(({ controllers, providers }) => [...controllers.values(), ...providers.values()])
    .map(({ metatype }) => metatype as Owner | null)
  return new Set(classes.filter((owner): owner is Owner => Boolean(owner?.prototype)))
}

function guardsOf(handler: object): unknown[] {
  return metadata.getMetadata<unknown[]>(GUARDS, handler) ?? []
}
