const FIRST_QUERY = `# Sign in to the dashboard in this browser, or add {"x-api-key": "sk_live_…"} under Headers.
{
  projects {
    nodes {
      name
      environments {
        projectEnv
        clients(first: 5) {
          totalCount
          nodes { name keys { name keySuffix } stats { total error } }
        }
      }
    }
  }
}
`

/** Everything is inline, so nothing may load from another host. */
const POLICY = [
  "default-src 'self' data: blob:",
  "script-src 'unsafe-inline' blob:",
  "style-src 'unsafe-inline'",
  "frame-ancestors 'none'",
].join('; ')

/** Imported on first use: it is 9 MB of text that most nodes never need. */
export async function graphiqlPage(): Promise<Response> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql')
  const page = renderGraphiQL({
    title: 'Apikee GraphQL',
    endpoint: '/graphql',
    defaultQuery: FIRST_QUERY,
    // A server key does not belong in the browser's storage.
    shouldPersistHeaders: false,
  })
  return new Response(page, {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': POLICY,
      vary: 'accept',
    },
  })
}
