import { expect, onTestFinished, test, vi } from 'vitest'
import { Apikee } from './index.ts'

const secret = 'the-apps-own-signing-secret-0123456789'

test('a sure slip in an option is an error that names the right one', async () => {
  expect(() => new Apikee({ secret, failopen: false })).toThrow('Did you mean `failOpen`?')
  const apikee = new Apikee({ secret })
  const slips = {
    scope: 'scopes',
    ipWhiteList: 'ipWhitelist',
    expiresAt: 'expiresIn',
    template_id: 'templateId',
  }
  for (const [slip, meant] of Object.entries(slips)) {
    await expect(apikee.create('acme', { [slip]: 'x' })).rejects.toThrow(`Did you mean \`${meant}\`?`)
  }
  await expect(apikee.validate(await apikee.create('acme'), { scope: 'admin' })).rejects.toThrow('`scopes`')
})

test('any other unknown option is named once, and breaks nothing', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const [apikee] = [1, 2].map(() => new Apikee({ secret, failClosed: true }))
  expect(apikee.verify(await apikee.create('acme', { scopes: ['read'], scope: 'x' })).scopes).toEqual([
    'read',
  ])
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('`failClosed`')],
    [expect.stringContaining('`scope`')],
  ])
})
