import type { beginSso, Operation, PortalRegistry, Registry } from '@apikee/core'
import {
  type AnyTRPCProcedure,
  type AnyTRPCRouter,
  type inferRouterInputs,
  type inferRouterOutputs,
  initTRPC,
  type TRPCBuiltRouter,
  type TRPCMutationProcedure,
  type TRPCQueryProcedure,
} from '@trpc/server'
import type { z } from 'zod'
import type { Runner } from '../http/caller.ts'
import type { Calls } from '../http/calls.ts'
import { errorShape, type TrpcErrorShape, toTrpcError } from './errors.ts'

type NounOf<Name> = Name extends `${infer Noun}.${string}` ? Noun : never
type VerbOf<Name, Noun extends string> = Name extends `${Noun}.${infer Verb}` ? Verb : never

// biome-ignore lint/suspicious/noConfusingVoidType: `void` is what lets a caller leave the argument out
type Omissible<Input> = Record<never, never> extends Input ? Input | void : Input

interface Signature<Op extends Operation> {
  input: Omissible<z.input<Op['input']>>
  output: z.output<Op['output']>
  meta: object
}

type Procedure<Op> = Op extends Operation
  ? Op['kind'] extends 'query'
    ? TRPCQueryProcedure<Signature<Op>>
    : TRPCMutationProcedure<Signature<Op>>
  : never

/** The operation `client.list` is the procedure `list` of the router `client`. */
type Procedures<Named> = {
  [Noun in NounOf<keyof Named>]: { [Name in keyof Named as VerbOf<Name, Noun>]: Procedure<Named[Name]> }
}

interface TrpcContext {
  caller: Runner
  calls: Calls
}

type RootTypes = { ctx: TrpcContext; meta: object; errorShape: TrpcErrorShape; transformer: false }

export type AppRouter = TRPCBuiltRouter<RootTypes, Procedures<Registry & { 'sso.begin': typeof beginSso }>>
export type PortalRouter = TRPCBuiltRouter<RootTypes, Procedures<PortalRegistry>>
export type PortalOutputs = inferRouterOutputs<PortalRouter>
export type RouterInputs = inferRouterInputs<AppRouter>
export type RouterOutputs = inferRouterOutputs<AppRouter>

export function createRouter(operations: readonly Operation[]): AnyTRPCRouter {
  const trpc = initTRPC.context<TrpcContext>().create({ errorFormatter: ({ error }) => errorShape(error) })
  // The executor parses, after it has authorised.
  const unparsed = trpc.procedure.input((input) => input)
  const nouns: Record<string, Record<string, AnyTRPCProcedure>> = {}
  for (const operation of operations) {
    const [noun, verb] = operation.name.split('.') as [string, string]
    const procedure = unparsed[operation.kind](({ ctx: { caller, calls }, input }) =>
      calls.run(operation, input).catch((error) => {
        throw toTrpcError(error, caller.platform.logger)
      }),
    )
    nouns[noun] = { ...nouns[noun], [verb]: procedure }
  }
  return trpc.router(nouns)
}
