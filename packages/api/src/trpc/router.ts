import { type InputOf, type OperationName, type OutputOf, operations, type Registry } from '@apikee/core'
import {
  type AnyTRPCProcedure,
  type inferRouterInputs,
  type inferRouterOutputs,
  initTRPC,
  type TRPCBuiltRouter,
  type TRPCMutationProcedure,
  type TRPCQueryProcedure,
} from '@trpc/server'
import type { Caller } from '../http/caller.ts'
import type { Calls } from '../http/calls.ts'
import { errorShape, type TrpcErrorShape, toTrpcError } from './errors.ts'

type NounOf<Name> = Name extends `${infer Noun}.${string}` ? Noun : never
type VerbOf<Name, Noun extends string> = Name extends `${Noun}.${infer Verb}` ? Verb : never

interface Signature<Name extends OperationName> {
  // biome-ignore lint/suspicious/noConfusingVoidType: `void` is what lets a caller leave the argument out
  input: Record<never, never> extends InputOf<Name> ? InputOf<Name> | void : InputOf<Name>
  output: OutputOf<Name>
  meta: object
}

type Procedure<Name extends OperationName> = Registry[Name]['kind'] extends 'query'
  ? TRPCQueryProcedure<Signature<Name>>
  : TRPCMutationProcedure<Signature<Name>>

/** The operation `client.list` is the procedure `list` of the router `client`. */
type Procedures = {
  [Noun in NounOf<OperationName>]: { [Name in OperationName as VerbOf<Name, Noun>]: Procedure<Name> }
}

interface TrpcContext {
  caller: Caller
  calls: Calls
}

export type AppRouter = TRPCBuiltRouter<
  { ctx: TrpcContext; meta: object; errorShape: TrpcErrorShape; transformer: false },
  Procedures
>
export type RouterInputs = inferRouterInputs<AppRouter>
export type RouterOutputs = inferRouterOutputs<AppRouter>

export function createRouter(): AppRouter {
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
  return trpc.router(nouns) as unknown as AppRouter
}
