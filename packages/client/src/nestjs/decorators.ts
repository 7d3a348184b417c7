import { createParamDecorator, type ExecutionContext, SetMetadata, UseGuards } from '@nestjs/common'
import type { RouteRules } from '../guard/gate.ts'
import { readRules } from '../guard/options.ts'
import type { ApikeeClaims } from '../index.ts'
import { ApikeeGuard, type PlatformRequest } from './guard.ts'
import { ANONYMOUS, combine, metadata, RULES } from './metadata.ts'

/** Guards a controller or a method. Scopes add up; the method's cost beats the controller's. */
export function Apikee(rules: RouteRules = {}): ClassDecorator & MethodDecorator {
  const checked = readRules(rules)
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const subject = descriptor?.value ?? target
    metadata.defineMetadata(RULES, combine(metadata.getMetadata(RULES, subject), checked), subject)
    // With the guard named here, an app that forgot the module fails to start instead of running open.
    UseGuards(ApikeeGuard)(target, key as string, descriptor as PropertyDescriptor)
  }
}

export function AllowAnonymous(): ClassDecorator & MethodDecorator {
  return SetMetadata(ANONYMOUS, true)
}

/** The key's claims, or one of them: `@KeyClaims('tenant') tenant: string`. */
export const KeyClaims: (claim?: keyof ApikeeClaims) => ParameterDecorator = createParamDecorator(
  (claim: keyof ApikeeClaims | undefined, context: ExecutionContext) => {
    const claims = context.switchToHttp().getRequest<PlatformRequest>().apikee
    return claim === undefined ? claims : claims?.[claim]
  },
)
