import { expect, it } from 'vitest'
import * as adapter from './index.ts'
import { messageCases } from './testing/messages.ts'

messageCases(async (name) => (name.startsWith('@apikee/') ? adapter : import(name)))

it('takes no option of the guard beside useFactory, where it would be passed over', () => {
  const options = { useFactory: () => ({}), scopes: ['admin'] }
  expect(() => adapter.ApikeeModule.forRootAsync(options)).toThrow(/no option "scopes"/)
})
