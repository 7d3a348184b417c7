export * from '../guard/public.ts'
// The client's class is the injection token. `Apikee` is the decorator's name here, hence the second name.
export { Apikee as ApikeeClient } from '../index.ts'
export { guardUpgrades, type UpgradeGuard } from '../node/upgrades.ts'
export { AllowAnonymous, Apikee, KeyClaims } from './decorators.ts'
export { sharedKeyGuard } from './guard.ts'
export { ApikeeModule, type ApikeeModuleAsyncOptions, type ApikeeModuleOptions } from './module.ts'
export { injectNestSwagger } from './swagger.ts'
