import { readFile } from 'node:fs/promises'
import type { Hono } from 'hono'
import { REST_BASE } from '../rest/route.ts'
import { openApiDocument } from './document.ts'

/** The build copies Swagger UI beside the bundle. */
const SWAGGER_UI = new URL(
  import.meta.url.endsWith('.ts') ? '../../node_modules/swagger-ui-dist/' : './swagger-ui/',
  import.meta.url,
)

const ASSETS = { 'swagger-ui-bundle.js': 'text/javascript', 'swagger-ui.css': 'text/css' }

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Apikee REST API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<main id="docs"></main>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/start.js"></script>
</html>`

const START = `SwaggerUIBundle(${JSON.stringify({
  url: `${REST_BASE}/openapi.json`,
  dom_id: '#docs',
  deepLinking: true,
  filter: true,
  tryItOutEnabled: true,
  // Otherwise the page sends the document's address to a public validator.
  validatorUrl: null,
})})`

const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"

export function mountDocs(app: Hono): void {
  let document: string | undefined
  app.get(`${REST_BASE}/openapi.json`, (context) => {
    document ??= JSON.stringify(openApiDocument())
    return context.body(document, 200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
  })
  app.on('GET', ['/docs', '/docs/'], (context) =>
    context.html(PAGE, 200, { 'content-security-policy': POLICY }),
  )
  app.get('/docs/start.js', (context) => context.body(START, 200, { 'content-type': 'text/javascript' }))
  for (const [file, type] of Object.entries(ASSETS)) {
    const headers = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'max-age=3600' }
    app.get(`/docs/${file}`, async (context) =>
      context.body(await readFile(new URL(file, SWAGGER_UI)), 200, headers),
    )
  }
}
