import { afterAll, beforeAll, expect, it } from 'vitest'
import { runExample } from '../../apps/examples/testing/run.ts'
import { launchBrowser } from '../support/browser.ts'

let browser: Awaited<ReturnType<typeof launchBrowser>>

beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

it.for(['fastify/server.js', 'nestjs/server.ts'])(
  'Swagger UI of %s calls a guarded route once Authorize is pressed',
  async (file, { onTestFinished }) => {
    const { key, origin } = await runExample(file, onTestFinished)
    const page = await browser.newPage()
    await page.goto(`${origin}/docs`)

    const operation = (path) => page.locator('.opblock-get', { has: page.locator(`[data-path="${path}"]`) })
    const order = operation('/orders/{id}')
    await order.locator('.authorization__btn').waitFor()
    expect(await operation('/health').count()).toBe(1)
    expect(await operation('/health').locator('.authorization__btn').count()).toBe(0)

    await order.locator('.opblock-summary-control').click()
    await order.getByRole('button', { name: 'Try it out' }).click()
    await order.getByPlaceholder('id').fill('7')
    async function execute(text: string): Promise<number> {
      const answered = page.waitForResponse(`${origin}/orders/7`)
      await order.getByRole('button', { name: 'Execute' }).click()
      await order.locator('.live-responses-table', { hasText: text }).waitFor()
      return (await answered).status()
    }
    expect(await execute('MISSING_KEY')).toBe(401)

    await page.locator('.auth-wrapper .authorize').click()
    const dialog = page.locator('.modal-ux')
    await dialog.locator('input').fill(key)
    await dialog.locator('button.authorize').click()
    await dialog.locator('.btn-done').click()
    expect(await execute('"acme"')).toBe(200)
  },
)
