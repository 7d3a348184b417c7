import type { SecretProvider } from './types.ts'

const MAX_VERSIONS = 100
const MAX_TIMER = 2 ** 31 - 1

/** A bad setting stops start-up, instead of passing for an outage at the first read. */
export function checkProvider(provider: SecretProvider, label: string): void {
  const expect = (holds: boolean, rule: string): void => {
    if (!holds) throw new TypeError(`Secret provider "${label}": ${rule}.`)
  }
  expect(
    typeof provider?.get === 'function' || typeof provider?.getSync === 'function',
    'it must be an object with a get or getSync method, or a function that returns one at once',
  )
  const { cacheTtl = 0, timeout = 1, versions = 1, criticalErrors = [] } = provider
  expect(
    typeof cacheTtl === 'number' && cacheTtl >= 0,
    'cacheTtl must be a number of milliseconds, 0 or more',
  )
  expect(
    typeof timeout === 'number' && timeout > 0 && timeout <= MAX_TIMER,
    `timeout must be a number of milliseconds, from 1 to ${MAX_TIMER}`,
  )
  const counts = versions && typeof versions === 'object' ? Object.values(versions) : [versions]
  expect(
    counts.every((count) => Number.isInteger(count) && count >= 1 && count <= MAX_VERSIONS),
    `versions must be a whole number from 1 to ${MAX_VERSIONS}, or an object of them by secret name`,
  )
  expect(
    Array.isArray(criticalErrors) &&
      criticalErrors.every((type) => typeof type === 'function' && type.prototype),
    'criticalErrors must be a list of classes; a predicate goes in isCritical',
  )
  for (const option of ['mutateName', 'isCritical'] as const) {
    expect(['undefined', 'function'].includes(typeof provider[option]), `${option} must be a function`)
  }
}
