import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

const plain = (attributes = []) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]))

/** Takes OTLP over HTTP on loopback, until the test ends. Only JSON is read into spans. */
export async function startCollector() {
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray())
    collector.calls.push({ path: request.url, headers: request.headers, body })
    if (collector.status) response.writeHead(collector.status).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())

  const collector = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** Without one, it never answers. */
    status: 200,
    calls: [],
    text: () => collector.calls.map(({ body }) => body.toString('latin1')).join(''),
    spans: (name?: string) =>
      collector.calls
        .flatMap(({ body }) => JSON.parse(body).resourceSpans)
        .flatMap(({ resource, scopeSpans }) =>
          scopeSpans
            .flatMap(({ spans }) => spans)
            .map((span) => ({
              ...span,
              attributes: plain(span.attributes),
              resource: plain(resource.attributes),
            })),
        )
        .filter((span) => !name || span.name === name),
  }
  return collector
}

export const exportTo = ({ url }) => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: url,
  OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
  OTEL_BSP_SCHEDULE_DELAY: '50',
})
