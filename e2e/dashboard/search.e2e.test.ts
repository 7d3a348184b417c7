import { afterAll, expect, test } from 'vitest'
import { createProject } from './project.ts'
import { startSite } from './site.ts'
import type { Visitor } from './visitor.ts'

const site = await startSite()
afterAll(site.close)
const token = await site.setUp()
const api = site.apiAs(token)
const shop = await createProject(site, api, 'shop')
const { projectEnv } = shop
const cafe = await shop.addClient('Café Müller', { tenant: 'org_2Nx8fK3pQ7vR1mZ9tB4w' })
const staged = await shop.addClient('Cafe Nord', { projectEnv: 'shop-staging' })
for (let number = 1; number <= 6; number++) await shop.addClient(`Bakery ${number}`)
const IMPORTED = 'plain-old-password'
await api.key.import.mutate({ projectEnv, file: { content: `key,owner\n${IMPORTED},legacy` } })

const combobox = (user: Visitor) => user.page.getByRole('combobox', { name: 'Client, tenant or key' })
const selected = (user: Visitor) => user.page.getByRole('option', { selected: true })
const focused = (user: Visitor, locator) => locator.and(user.page.locator(':focus')).waitFor()

/** A visitor whose every URL, of a page or of a request, is kept. */
async function begin(path = shop.path, options = {}, as = token) {
  const user = await site.visitor(as, options)
  const urls: string[] = []
  user.page.on('request', (request) => urls.push(request.url()))
  user.page.on('framenavigated', (frame) => urls.push(frame.url()))
  await user.open(path)
  return { user, urls, keyboard: user.page.keyboard }
}

async function paste(user: Visitor, text: string): Promise<void> {
  if ((await combobox(user).count()) === 0) await user.press(/^Search/)
  await combobox(user).fill('')
  await user.page.keyboard.insertText(text)
}

test('the keyboard alone finds a client in any environment, a key, the full list and a page', async () => {
  const { user, keyboard } = await begin()
  await user.button(/^Search/).focus()
  await keyboard.press('Control+k')
  await focused(user, combobox(user))
  await keyboard.type('CAFE')
  await user.see('Café Müller', selected(user))
  await keyboard.press('ArrowDown')
  await user.see('shop-staging', selected(user))
  expect(await combobox(user).getAttribute('aria-activedescendant')).toBe(
    await selected(user).getAttribute('id'),
  )
  await keyboard.press('Escape')
  await focused(user, user.button(/^Search/))

  async function enter(text: string, ...keys: string[]): Promise<void> {
    await user.dialog.waitFor({ state: 'detached' })
    await keyboard.press('Meta+k')
    await focused(user, combobox(user))
    await keyboard.insertText(text)
    if (keys.length > 0) await user.page.getByRole('group', { name: 'Keys' }).waitFor()
    for (const key of [...keys, 'Enter']) await keyboard.press(key)
  }
  // Enter comes before the answer, and must not choose from the earlier list.
  await enter('nord')
  await user.heading('Cafe Nord')
  expect(user.page.url()).toContain(`shop-staging/clients/${staged.id}`)
  await enter('bakery', 'ArrowUp')
  await user.heading('Keys')
  await user.rowCount(6)
  await enter('templ')
  await user.heading('Templates')
  await enter(`…${cafe.key.slice(-4)}`)
  await user.button('Rotate', user.dialog).waitFor()
  await user.see('Café Müller', user.dialog)
})

test('a pasted key is diagnosed, then rotated or revoked on the spot', async () => {
  const { key } = await shop.addClient('Leaky')
  const { user, urls, keyboard } = await begin()
  await paste(
    user,
    `curl https://api.example.com \\\n -H "Authorization: Bearer ${key.slice(0, 70)}\n> ${key.slice(70)}"`,
  )
  await user.see('The key would be admitted.', user.dialog.getByRole('note'))
  await user.dialog.getByRole('heading', { name: /Main …\w{4} of Leaky/ }).waitFor()
  await keyboard.press('Tab')
  await focused(user, user.button('Rotate'))
  await keyboard.press('Enter')
  await user.submit('Rotate key')
  const next = await user.code('Key')
  await keyboard.press('Control+k')
  expect([await user.code('Key'), await combobox(user).count()]).toEqual([next, 0])
  await user.press('Done')

  await paste(user, key.slice(0, 80))
  await user.see('The key is cut short', user.dialog.getByRole('note'))
  await user.press('Revoke')
  await user.submit('Revoke key')
  await user.see('Key revoked')
  expect([...(await shop.check(key)), ...(await shop.check(next))]).toEqual(['REVOKED', 'admitted'])
  await paste(user, key)
  await user.see('Refused as REVOKED')
  await paste(user, staged.key)
  await user.see('It belongs to shop-staging, so shop-production refuses it', user.dialog.getByRole('note'))

  const { rawKey: serverKey } = await api.credential.create.mutate({ name: 'Deploy' })
  await paste(user, `APIKEE_SERVER_KEY="${serverKey}"`)
  await user.dialog.getByRole('heading', { name: /Deploy/ }).waitFor()
  await user.press('Revoke')
  await user.submit('Revoke server key')
  await user.see('Server key revoked')
  const audit = await api.audit.list.query({ limit: 100 })
  const traces = [...urls, site.server.output(), JSON.stringify(audit)].join()
  for (const secret of [key, serverKey]) expect(traces).not.toContain(secret.slice(20, 60))
})

test('a key pasted into any search field opens Inspect, and stays out of every URL', async () => {
  const { user, urls } = await begin()
  for (const [path, text, said] of [
    [`${shop.path}/keys`, `"${cafe.key}"`, 'of Café Müller'],
    [`${shop.path}/clients`, `Bearer ${IMPORTED}`, 'of legacy'],
    [`${shop.path}/usage`, cafe.key.slice(9), 'cut short'],
    [`${shop.path}/endpoints`, 'ghp_16C7e42F292c6912E7710c838347Ae178B4a', 'does not know this key'],
    ['/audit', encodeURIComponent(`x-api-key: ${cafe.key}`), 'of Café Müller'],
  ]) {
    await user.open(path)
    await user.main.getByRole('searchbox').fill(text)
    await user.see(said, user.dialog)
    await user.press('Close')
    expect([await user.main.getByRole('searchbox').inputValue(), new URL(user.page.url()).search]).toEqual([
      '',
      '',
    ])
  }
  await user.open(`${shop.path}/keys`)
  await user.press('Issue key')
  await user.dialog.getByRole('searchbox').fill(cafe.key)
  await user.see('of Café Müller', user.dialog)
  await user.press('Close')

  await user.page.route('**/trpc/search.find*', (route) => route.abort(), { times: 1 })
  await user.main.getByRole('searchbox').fill(IMPORTED)
  await user.see('The platform did not answer')
  expect(
    urls.filter((url) => [IMPORTED, cafe.key.slice(20, 60), 'ghp_'].some((part) => url.includes(part))),
  ).toEqual([])

  for (const text of ['muller', `…${cafe.key.slice(-4)}`, 'org_2Nx8fK3pQ7vR1mZ9tB4w']) {
    await user.main.getByRole('searchbox').fill(text)
    await user.page.waitForURL((url) => url.searchParams.get('search') === text)
    await user.settled()
    await user.rowCount(1)
    await user.row('Café Müller').waitFor()
  }
})

test('a viewer gets the diagnosis without its buttons, and a failed search can be tried again', async () => {
  const { user } = await begin(shop.path, {}, await site.join(api, 'viewer@example.com', 'viewer'))
  await user.page.route('**/trpc/search.find*', (route) => route.abort(), { times: 1 })
  await paste(user, cafe.key)
  await user.press('Try again')
  await user.see('of Café Müller', user.dialog)
  expect(await user.button(/^(Revoke|Rotate)$/).count()).toBe(0)
})

test.for([
  { colorScheme: 'light', width: 1280 },
  { colorScheme: 'dark', width: 390 },
])('axe finds nothing serious: $colorScheme, $width px', async ({ colorScheme, width }) => {
  const { user } = await begin(shop.path, { colorScheme, viewport: { width, height: 640 } })
  for (const [text, said] of [
    ['', 'Templates'],
    ['bakery', 'All keys that match'],
    ['nobody', 'No client or key matches'],
    [`"${cafe.key}"`, 'of Café Müller'],
  ]) {
    await paste(user, text)
    await user.see(said, user.dialog)
    expect(await user.violations()).toEqual([])
    expect(await user.dialog.evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0)
  }
})
