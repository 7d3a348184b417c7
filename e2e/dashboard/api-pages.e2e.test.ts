import { afterAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../support/browser.ts'
import { createTestDatabase, startPlatform } from '../support/platform.ts'

// Against the built command, since the pages' files must have come along with it.
const server = await startPlatform({ databaseUrl: await createTestDatabase() })
const browser = await launchBrowser()
afterAll(async () => {
  await browser.close()
  await server.close()
})
const { rawKey } = await server.createCredential('Readers')

/** Fails the test if the page asks another host for anything, or breaks its own content policy. */
async function open(path: string) {
  const page = await browser.newPage()
  const faults: string[] = []
  page.on('request', (request) => {
    if (request.url().startsWith('http') && !request.url().startsWith(server.url)) faults.push(request.url())
  })
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) faults.push(message.text())
  })
  onTestFinished(() => expect(faults).toEqual([]))
  await page.goto(server.url + path)
  return page
}

test('/docs sends a request with a server key, offline', async () => {
  const page = await open('/docs')
  await page.getByRole('button', { name: 'Authorize', exact: true }).click()
  await page.locator('.auth-container input').first().fill(rawKey)
  await page.getByRole('button', { name: 'Apply credentials' }).first().click()
  await page.locator('.close-modal').click()
  // A long list is drawn only as it is scrolled to.
  await page.getByPlaceholder('Filter by tag').fill('team')
  await page.locator('.opblock-get [data-path="/team"]').click()
  await page.getByRole('button', { name: 'Execute' }).click()
  expect(await page.locator('.live-responses-table').textContent()).toContain('Readers')
})

test('GraphiQL runs its first query and reads the schema, offline', async () => {
  const page = await open('/graphql')
  await page.setExtraHTTPHeaders({ 'x-api-key': rawKey })
  await page.locator('.graphiql-execute-button').click()
  await page.locator('.result-window', { hasText: 'projects' }).getByText('nodes').waitFor()
  await page.getByRole('button', { name: /Documentation Explorer/ }).click()
  await page.locator('.graphiql-doc-explorer').getByText('ClientConnection').waitFor()
})
