import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
} from '@nestjs/common'
import { APP_GUARD, ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { createGuard, type Guard } from '../guard/guard.ts'
import { warnOfIdlePaths } from '../guard/open-routes.ts'
import { expectType, type GuardOptions } from '../guard/options.ts'
import { Apikee } from '../index.ts'
import { expectNoOthers } from '../option-names.ts'
import { ApikeeGuard, type PlatformRequest, SETTINGS, type Settings } from './guard.ts'
import { MessageHandlers } from './messages.ts'

export interface ApikeeModuleOptions extends GuardOptions<PlatformRequest> {
  /** `false` guards only what is marked with `@Apikee()`. Default: true. */
  guardAll?: boolean
}

export interface ApikeeModuleAsyncOptions
  extends Pick<FactoryProvider<ApikeeModuleOptions>, 'useFactory' | 'inject'> {
  imports?: DynamicModule['imports']
}

interface ModuleSettings extends Settings {
  gate: Guard<PlatformRequest>
}

export class ApikeeModule implements OnApplicationBootstrap, OnApplicationShutdown {
  readonly #settings: ModuleSettings
  readonly #messages: MessageHandlers
  readonly #host: HttpAdapterHost
  readonly #config: ApplicationConfig

  constructor(
    settings: ModuleSettings,
    modules: ModulesContainer,
    host: HttpAdapterHost,
    config: ApplicationConfig,
  ) {
    this.#settings = settings
    this.#messages = new MessageHandlers(modules, new ApikeeGuard(settings))
    this.#host = host
    this.#config = config
  }

  static forRoot(options: ApikeeModuleOptions = {}): DynamicModule {
    return ApikeeModule.forRootAsync({ useFactory: () => options })
  }

  static forRootAsync({ imports, inject, useFactory, ...others }: ApikeeModuleAsyncOptions): DynamicModule {
    expectNoOthers('forRootAsync, whose useFactory gives the options of the guard,', others)
    const settings = async (...injected: unknown[]): Promise<ModuleSettings> => {
      const { guardAll = true, ...options } = await useFactory(...injected)
      expectType('boolean', { guardAll })
      return { gate: createGuard(options), guardAll }
    }
    return {
      module: ApikeeModule,
      global: true,
      imports,
      providers: [
        { provide: SETTINGS, inject, useFactory: settings },
        { provide: Apikee, inject: [SETTINGS], useFactory: ({ gate }: ModuleSettings) => gate.client },
        { provide: APP_GUARD, useClass: ApikeeGuard },
      ],
      exports: [SETTINGS, Apikee],
    }
  }

  onApplicationBootstrap(): void {
    this.#messages.announce(this.#host.httpAdapter?.getHttpServer())
    const unprefixed = this.#config.getGlobalPrefixOptions().exclude?.map(({ path }) => path) ?? []
    warnOfIdlePaths(this.#settings.gate, [this.#config.getGlobalPrefix(), ...unprefixed])
  }

  async onApplicationShutdown(): Promise<void> {
    this.#messages.release()
    // Not `close`: other guards may share the client.
    await this.#settings.gate.client.flush()
  }
}
Inject(SETTINGS)(ApikeeModule, undefined, 0)
Inject(ModulesContainer)(ApikeeModule, undefined, 1)
Inject(HttpAdapterHost)(ApikeeModule, undefined, 2)
Inject(ApplicationConfig)(ApikeeModule, undefined, 3)
Module({})(ApikeeModule)
