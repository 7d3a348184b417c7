import { describe } from 'vitest'
import { FRAMEWORKS } from './testing/frameworks.ts'
import { outcomeCases } from './testing/outcomes.ts'
import { requestCases, SECRET } from './testing/requests.ts'
import { sharedKeyCases } from './testing/shared-keys.ts'
import { wayCases } from './testing/ways.ts'

describe.each(FRAMEWORKS)('$name in local mode', (framework) => {
  requestCases(framework, () => ({ secret: SECRET }))
  sharedKeyCases(framework)
  wayCases(framework)
})

describe.each(FRAMEWORKS)('$name reports', outcomeCases)
