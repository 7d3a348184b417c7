import type { AsyncLocalStorage } from 'node:async_hooks'
import type { RequestListener } from 'node:http'
import { routeOf } from '@apikee/api'
import { withoutQuery } from '@apikee/protocol/text'
import {
  defaultTextMapGetter,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
} from '@opentelemetry/api'
import { W3CTraceContextPropagator } from '@opentelemetry/core'
import { traceIds } from '../http/request-log.ts'

/** Not probes, scrapes or the dashboard's files, nor what every app asks all day whether it has traffic or not. */
const TRACED = /^\/(api\/(?!v1\/sdk\/(changes|leases)$)|trpc\/|portal\/trpc\/|graphql$)/
const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])

/** A path may hold a token or a tenant, so a span has only its route's template. */
export function traceRequests(
  listener: RequestListener,
  tracer: Tracer,
  requests: AsyncLocalStorage<Span | undefined>,
): RequestListener {
  const propagator = new W3CTraceContextPropagator()
  return (request, response) => {
    const { method = '', url = '', headers } = request
    const path = withoutQuery(url)
    if (!TRACED.test(path)) return requests.run(undefined, listener, request, response)

    const isKnown = METHODS.has(method)
    const route = routeOf(method, path)
    const verb = isKnown ? method : 'HTTP'
    const attributes = { 'http.request.method': isKnown ? method : '_OTHER', 'http.route': route }
    const span = tracer.startSpan(
      route ? `${verb} ${route}` : verb,
      { kind: SpanKind.SERVER, attributes },
      propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter),
    )
    traceIds.set(response, span.spanContext().traceId)
    response.on('close', () => {
      const { statusCode, headersSent } = response
      if (headersSent) span.setAttribute('http.response.status_code', statusCode)
      if (headersSent && statusCode >= 500) {
        span.setAttribute('error.type', String(statusCode)).setStatus({ code: SpanStatusCode.ERROR })
      }
      span.end()
    })
    return requests.run(span, listener, request, response)
  }
}
