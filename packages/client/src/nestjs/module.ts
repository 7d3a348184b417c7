import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type OnApplicationShutdown,
} from '@nestjs/common'
import { APP_GUARD } from '@nestjs/core'
import { createGuard, type Guard } from '../guard/guard.ts'
import type { GuardOptions } from '../guard/options.ts'
import { Apikee } from '../index.ts'
import { ApikeeGuard, type PlatformRequest, SETTINGS, type Settings } from './guard.ts'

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

export class ApikeeModule implements OnApplicationShutdown {
  readonly #settings: ModuleSettings

  constructor(settings: ModuleSettings) {
    this.#settings = settings
  }

  static forRoot(options: ApikeeModuleOptions = {}): DynamicModule {
    return ApikeeModule.forRootAsync({ useFactory: () => options })
  }

  static forRootAsync({ imports, inject, useFactory }: ApikeeModuleAsyncOptions): DynamicModule {
    const settings = async (...injected: unknown[]): Promise<ModuleSettings> => {
      const { guardAll = true, ...options } = await useFactory(...injected)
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

  async onApplicationShutdown(): Promise<void> {
    // Not `close`: other guards may share the client.
    await this.#settings.gate.client.flush()
  }
}
Inject(SETTINGS)(ApikeeModule, undefined, 0)
Module({})(ApikeeModule)
