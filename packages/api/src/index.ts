export type { SsoReason } from '@apikee/core'
export { type ApiOptions, createApi, routeOf } from './api.ts'
export type { TrpcErrorData } from './trpc/errors.ts'
export type { AppRouter, PortalOutputs, PortalRouter, RouterInputs, RouterOutputs } from './trpc/router.ts'
