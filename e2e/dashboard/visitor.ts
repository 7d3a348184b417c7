import axe from 'axe-core'
import type { Locator, Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'

export type Visitor = ReturnType<typeof createVisitor>

/** Acts on a page by roles and labels, as a user does. Any script error or policy violation fails the test. */
export function createVisitor(page: Page) {
  const faults: string[] = []
  page.on('pageerror', (error) => faults.push(String(error.stack)))
  page.on('console', (message) => {
    const isRefusedCall =
      message.text().startsWith('Failed to load resource') &&
      /\/trpc\/|\/upload\?|\/readyz$/.test(message.location().url)
    if (['error', 'warning'].includes(message.type()) && !isRefusedCall) faults.push(message.text())
  })
  onTestFinished(async () => {
    await page.context().close()
    expect(faults).toEqual([])
  })

  const dialog = page.getByRole('dialog')
  const main = page.getByRole('main')
  const button = (name: string | RegExp, within: Page | Locator = page) =>
    within.getByRole('button', { name, exact: true })
  const field = (label: string) =>
    page.getByLabel(label, { exact: true }).and(page.locator('input, textarea, select'))
  const row = (text: string) => main.locator('tbody tr').filter({ hasText: text })

  async function fill(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      const input = ((await dialog.count()) > 0 ? dialog : page)
        .getByLabel(label, { exact: true })
        .and(field(label))
      if (await input.evaluate((element) => element.tagName === 'SELECT'))
        await input.selectOption({ label: value })
      else await input.fill(value)
    }
  }

  async function pick(menu: string | RegExp, item: string): Promise<void> {
    await button(menu).click()
    await page.getByRole('menuitem', { name: item, exact: true }).click()
  }

  async function settled(): Promise<void> {
    await page.waitForFunction(
      () => document.querySelector('h1') && !document.querySelector('[aria-busy="true"]'),
    )
  }

  return {
    page,
    dialog,
    main,
    button,
    field,
    row,
    fill,
    pick,
    settled,
    press: (name: string | RegExp) => button(name).click(),
    see: (text: string | RegExp, within: Page | Locator = page) =>
      within.getByText(text).filter({ visible: true }).first().waitFor(),
    heading: (name: string) => page.getByRole('heading', { name, exact: true, level: 1 }).waitFor(),
    go: (name: string) =>
      page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name, exact: true }).click(),
    act: (rowName: string, item: string) => pick(`Actions for ${rowName}`, item),
    code: (label: string) =>
      page.getByRole('figure', { name: label, exact: true }).locator('pre').innerText(),

    async open(path: string): Promise<void> {
      await page.goto(path)
      await settled()
    },

    /** Fills in the open dialog and presses its button. */
    async submit(action: string, values: Record<string, string> = {}): Promise<void> {
      await button(action, dialog).waitFor()
      await fill(values)
      await button(action, dialog).click()
    },

    /** The message at a field, once it is marked invalid. */
    async errorAt(label: string): Promise<string> {
      const input = field(label).and(page.locator('[aria-invalid="true"]'))
      return page.locator(`[id="${await input.getAttribute('aria-describedby')}"]`).innerText()
    },

    rowCount: (count: number) =>
      expect.poll(() => main.locator('tbody tr').count(), { timeout: 30_000 }).toBe(count),

    /** What axe rates serious or critical, or all that it finds. */
    async violations({ all = false } = {}): Promise<string[]> {
      await settled()
      if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source)
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })')
      return violations
        .filter(({ impact }) => all || impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)
    },
  }
}
