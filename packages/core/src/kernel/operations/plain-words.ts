import type { z } from 'zod'

const TYPES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
}

const UNITS: Record<string, string> = { string: 'character', array: 'item', set: 'item' }

const amount = (count: number | bigint, unit: string): string => `${count} ${unit}${count === 1 ? '' : 's'}`

/** Words Zod's own issues as ours are worded: to follow a field's name. A schema's own message comes first. */
export function inPlainWords(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return 'is required'
      if (typeof issue.input === 'number' && Math.abs(issue.input) === Number.POSITIVE_INFINITY)
        return 'has too many digits'
      return TYPES[issue.expected] && `must be ${TYPES[issue.expected]}`
    case 'too_big': {
      const unit = UNITS[issue.origin]
      if (unit) return `must have ${issue.exact ? '' : 'at most '}${amount(issue.maximum, unit)}`
      return `must be ${issue.inclusive === false ? 'less than' : 'at most'} ${issue.maximum}`
    }
    case 'too_small': {
      const unit = UNITS[issue.origin]
      if (unit && issue.minimum === 1 && !issue.exact) return 'must not be empty'
      if (unit) return `must have ${issue.exact ? '' : 'at least '}${amount(issue.minimum, unit)}`
      return `must be ${issue.inclusive === false ? 'more than' : 'at least'} ${issue.minimum}`
    }
    case 'invalid_value':
      return `must be ${issue.values.length > 1 ? 'one of ' : ''}${issue.values.map(String).join(', ')}`
    case 'invalid_format':
      return issue.format === 'email' ? 'must be an email address' : 'is not in the right format'
    case 'invalid_union':
      return issue.input === undefined ? 'is required' : 'has none of the forms that are allowed'
    default:
      return undefined
  }
}
