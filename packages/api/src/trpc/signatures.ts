import type { TrpcErrorData } from './errors.ts'
import type { AppRouter } from './router.ts'

// The admin client's types. Its build prints each type that this file exports in full, so none may depend on a name.

/** The same type, without names. Each member of a union is boxed, since unboxing makes a new union. */
type Boxed<Type> = Type extends readonly (infer Item)[]
  ? [Boxed<Item>[0][]]
  : Type extends object
    ? [{ [Field in keyof Type]: Boxed<Type[Field]>[0] }]
    : [Type]

type Procedures = AppRouter['_def']['record']

type Signature<Procedure> = Procedure extends {
  _def: { type: infer Kind; $types: { input: infer Input; output: infer Output } }
}
  ? { kind: Kind; input: Input; output: Output }
  : never

export type Signatures = Boxed<{
  [Noun in keyof Procedures]: { [Verb in keyof Procedures[Noun]]: Signature<Procedures[Noun][Verb]> }
}>[0]

export type ErrorData = Boxed<TrpcErrorData>[0]
