import type { z } from 'zod'
import type { Operation } from './kernel/operations/define.ts'
import * as all from './operations.ts'
import * as portal from './portal-operations.ts'

type Registered = (typeof all)[keyof typeof all]

export type Registry = { [Op in Registered as Op['name']]: Op }
export type OperationName = keyof Registry
export type InputOf<Name extends OperationName> = z.input<Registry[Name]['input']>
export type OutputOf<Name extends OperationName> = z.output<Registry[Name]['output']>

export const operations: readonly Operation[] = Object.values(all)

export const registry = Object.fromEntries(operations.map((each) => [each.name, each])) as Registry

export type PortalRegistry = { [Op in (typeof portal)[keyof typeof portal] as Op['name']]: Op }

export const portalOperations: readonly Operation[] = Object.values(portal)
