import { type Platform, PlatformError } from '@apikee/core'
import { markInexact } from '@apikee/protocol/exact-numbers'
import { type ExecutionResult, getOperationAST } from 'graphql'
import { createYoga, type Plugin } from 'graphql-yoga'
import type { Context } from 'hono'
import { readText } from '../http/body.ts'
import type { Caller, CallerOf } from '../http/caller.ts'
import { respond } from '../rest/respond.ts'
import { GraphContext } from './context.ts'
import { estimateCost, MAX_COST, tooCostly } from './cost.ts'
import { toGraphqlError } from './errors.ts'
import { graphiqlPage } from './graphiql.ts'
import { mediaTypeFor, statusOfWrongDocument } from './negotiate.ts'
import { parseWithinLimits } from './parse.ts'
import { createSchema } from './schema.ts'
import { reviewVariables } from './undeclared.ts'
import { checkVariables } from './variables.ts'

const URL_PARAMETERS = ['query', 'variables', 'operationName', 'extensions']

export function graphqlHandler(
  platform: Platform,
  callerOf: CallerOf,
): (context: Context) => Promise<Response> {
  /** The callers whose request was well-formed, so that any fault is in its document or variables. */
  const withDocument = new WeakSet<Caller>()
  const noteDocument: Plugin<{ caller: Caller }> = {
    onParse: ({ context }) => void withDocument.add(context.caller),
  }
  const yoga = createYoga<{ caller: Caller }, { graph: GraphContext }>({
    schema: createSchema(),
    context: ({ caller }) => ({ graph: new GraphContext(caller) }),
    plugins: [noteDocument, limits, reviewVariables],
    maskedErrors: { maskError: (error) => toGraphqlError(error, platform.logger) },
    // Yoga's default lets any origin read answers that the cookie paid for.
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    multipart: false,
    // Its cache would hold up to 1,024 queries of 1 MiB each, from anyone.
    parserAndValidationCache: false,
  })

  return async (context) => {
    const { method, url, raw } = context.req
    if (method === 'GET' && context.req.header('accept')?.includes('text/html')) return graphiqlPage()
    const type = { 'content-type': mediaTypeFor(context.req) }
    try {
      const isJson = /^application\/json\b/i.test(context.req.header('content-type') ?? '')
      if (method === 'POST' && !isJson) {
        throw new PlatformError(
          'INVALID_INPUT',
          'Send {"query", "variables"} with Content-Type: application/json.',
        )
      }
      const body = method === 'POST' ? markInexact(await readText(raw)) : undefined
      const caller = callerOf(context)
      caller.fields.strays.push({
        values: context.req.query(),
        takes: URL_PARAMETERS,
        inputPlace: 'the input',
        mutationsOnly: true,
      })
      const headers = { 'content-type': 'application/json', accept: 'application/json' }
      const answer = await yoga.fetch(url, { method, headers, body }, { caller })
      const isWrongDocument = answer.status === 400 && withDocument.has(caller)
      const status = isWrongDocument ? statusOfWrongDocument(context.req) : answer.status
      return respond(status, await answer.json(), {
        headers: {
          ...type,
          ...caller.fields.headers(),
          ...(caller.cookie && { 'set-cookie': caller.cookie }),
        },
      })
    } catch (thrown) {
      const { message, extensions } = toGraphqlError(thrown, platform.logger)
      const { http, ...shown } = extensions
      return respond(shown.status as number, { errors: [{ message, extensions: shown }] }, { headers: type })
    }
  }
}

const limits: Plugin<{ graph: GraphContext }> = {
  onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
  // Yoga passes what is thrown through `maskError`, but not what validation returns.
  onValidate() {
    return ({ valid, result }) => {
      if (!valid) throw new AggregateError(result)
    }
  },
  onExecute({ args, executeFn, setExecuteFn }) {
    if (estimateCost(args) > MAX_COST) throw tooCostly()
    checkVariables(args)
    const isMutation = getOperationAST(args.document, args.operationName)?.operation === 'mutation'
    setExecuteFn(async (given) =>
      args.contextValue.graph.meter.finish((await executeFn(given)) as ExecutionResult, isMutation),
    )
  },
}
