import { describe } from 'vitest'
import { FRAMEWORKS } from './testing/frameworks.ts'
import { requestCases, SECRET } from './testing/requests.ts'
import { sharedKeyCases } from './testing/shared-keys.ts'

describe.each(FRAMEWORKS)('$name in local mode', (framework) => {
  requestCases(framework, () => ({ secret: SECRET }))
  sharedKeyCases(framework)
})
