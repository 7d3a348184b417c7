import { randomInt } from 'node:crypto'
import { expect, test, vi } from 'vitest'
import { findFreePort } from './port.ts'

vi.mock('node:crypto', { spy: true })

test('the database never takes the port that the server is about to listen on', async () => {
  const reserved = await findFreePort()
  vi.mocked(randomInt).mockClear().mockReturnValueOnce(reserved).mockReturnValueOnce(reserved)
  expect(await findFreePort()).toBe(reserved)
  expect(await findFreePort(reserved)).not.toBe(reserved)
})
