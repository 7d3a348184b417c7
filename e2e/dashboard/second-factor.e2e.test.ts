import { readFileSync } from 'node:fs'
import jsQR from 'jsqr'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { appCode } from '../../packages/core/src/testing/second-factor.ts'
import { createProject } from './project.ts'
import { type Api, PASSWORD, type Site, startSite } from './site.ts'
import type { Visitor } from './visitor.ts'

let site: Site
let api: Api
let token: string

beforeAll(async () => {
  site = await startSite()
  token = await site.setUp()
  api = site.apiAs(token)
  await createProject(site, api, 'shop')
})
afterAll(() => site?.close())

/** Reads the QR code as a camera would: from the pixels on screen. */
async function scan({ page, dialog }: Visitor): Promise<URL> {
  const png = await dialog.getByRole('img', { name: /^QR code/ }).screenshot()
  const { pixels, width, height } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]))
    const { width, height } = image
    const canvas = new OffscreenCanvas(width, height).getContext('2d')
    canvas.drawImage(image, 0, 0)
    return { pixels: canvas.getImageData(0, 0, width, height).data.join(), width, height }
  }, png.toString('base64'))
  return new URL(jsQR(Uint8ClampedArray.from(pixels.split(',')), width, height).data)
}

/** From the dialog that asks for the password to the one that shows the recovery codes. */
async function enrol(user: Visitor) {
  await user.submit('Continue', { Password: PASSWORD })
  const uri = await scan(user)
  const secret = uri.searchParams.get('secret')
  expect((await user.code('Or type this key')).replaceAll(' ', '')).toBe(secret)
  await user.fill({ 'Code from the app': appCode(secret, Date.now()) })
  await user.submit('Turn on')
  return { uri, secret, codes: (await user.code('Recovery codes')).split('\n') }
}

async function givePassword(user: Visitor, email: string): Promise<void> {
  await user.open('/sign-in?next=/settings/account')
  await user.fill({ Email: email, Password: PASSWORD })
  await user.press('Sign in')
}

test('a user enrols by QR code, signs in with either kind of code, ends a sign-in and deletes the account', async () => {
  const email = 'ada@example.com'
  const user = await site.visitor(await site.join(api, email, 'member'), { colorScheme: 'dark' })
  await user.open('/settings/account')
  await user.press('Set up second factor')
  const { uri, secret, codes } = await enrol(user)
  expect(decodeURIComponent(uri.pathname)).toContain(email)
  const [file] = await Promise.all([user.page.waitForEvent('download'), user.press('Download')])
  expect(readFileSync(await file.path(), 'utf8')).toBe(`${codes.join('\n')}\n`)
  await user.press('Done')
  await user.see('You have 10 recovery codes left.')

  const laptop = await site.visitor()
  await givePassword(laptop, email)
  await laptop.field('Code').and(laptop.page.locator(':focus')).waitFor()
  await laptop.fill({ Code: '0000-0000-0000-0000' })
  await laptop.press('Sign in')
  expect(await laptop.errorAt('Code')).toContain('wrong')
  // Enrolling has used up this step's code. The next step's holds for a minute at least.
  await laptop.fill({ Code: appCode(secret, Date.now() + 30_000).replace(/.../, '$& ') })
  await laptop.press('Sign in')
  await laptop.heading('Account')
  await laptop.see('Password and code')
  expect(await laptop.violations()).toEqual([])

  await user.open('/settings/account')
  await user.press(/^End the sign-in of .*Chrome.* on Linux/)
  await user.see('Sign-in ended')
  await laptop.go('Members')
  await laptop.submit('Sign in', { Password: PASSWORD })
  await laptop.submit('Sign in', { Code: codes[0].toUpperCase() })
  await laptop.dialog.waitFor({ state: 'detached' })

  await user.open('/settings/account')
  await user.see('You have 9 recovery codes left.')
  await user.see('Password and recovery code')
  await user.press('Delete account')
  await user.submit('Delete account', { Password: PASSWORD, Code: codes[1] })
  await user.page.waitForURL('/sign-in')
  await givePassword(user, email)
  await user.see('Wrong email or password')
})

test('a reset link asks for the code, until the operator removes a lost second factor', async () => {
  const email = 'lost@example.com'
  const own = site.apiAs(await site.join(api, email, 'member'))
  const { secret } = await own.secondFactor.enrol.mutate({ currentPassword: PASSWORD })
  const { recoveryCodes } = await own.secondFactor.confirm.mutate({ code: appCode(secret, Date.now()) })

  const user = await site.visitor()
  await user.open(/http\S+/.exec((await site.server.cli(['user', 'reset-password', email])).stdout)[0])
  await user.fill({ 'New password': PASSWORD })
  await user.press('Set password')
  await user.fill({ Code: recoveryCodes[0] })
  await user.press('Set password')
  await user.heading('Overview')

  const { stdout } = await site.server.cli(['user', 'reset-second-factor', email])
  expect(stdout).toContain(`Removed the second factor of ${email}`)
  await givePassword(user, email)
  await user.see('Set up second factor')
})

test('an owner requires a second factor, which leads a member to set one up', async () => {
  const joined = await site.join(api, 'late@example.com', 'member')
  await site.apiAs(joined).team.create.mutate({ name: 'Side' })
  const member = await site.visitor(joined)
  await member.open('/settings/projects')

  const owner = await site.visitor(token)
  await owner.open('/settings/team')
  await owner.press('Set up your own first')
  await enrol(owner)
  await owner.press('Done')
  await owner.press('Require a second factor')
  await owner.submit('Require it')
  await owner.see('Second factor required')
  await owner.go('Members')
  await owner.see('Must set up', owner.row('late@example.com'))

  // The open page finds out with its next call, which may be its own polling.
  await member.page.evaluate(() => document.querySelector('nav a[href="/settings/members"]')?.click())
  await member.heading('Second factor required')
  expect(await member.violations()).toEqual([])
  await member.press('Side')
  await member.heading('Get started')
  await member.pick(/^Account/, 'Shop team')
  await member.press('Set up second factor')
  await enrol(member)
  await member.press('Done')
  await member.heading('Overview')
})
