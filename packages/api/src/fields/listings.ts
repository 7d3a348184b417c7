import type { Operation } from '@apikee/core'
import { isObject } from '@apikee/protocol/json'
import type { Row } from './walk.ts'

// `envs` and `templates` are written as arrays, and read as listings: `{count, list}`. A listing that comes back
// is no change. Applied, its old values would undo the `singleEnv` beside it.

export function withoutListings({ name }: Operation, input: unknown): unknown {
  if (name === 'environment.update') return withoutTemplates(input)
  if (name !== 'project.update' || !isObject(input)) return input
  const { singleEnv, envs } = input
  const items = Array.isArray(envs) ? envs.map(withoutTemplates) : envs
  return { ...input, singleEnv: withoutTemplates(singleEnv), envs: isListing(envs) ? undefined : items }
}

function withoutTemplates(environment: unknown): unknown {
  return isObject(environment) && isListing(environment.templates)
    ? { ...environment, templates: undefined }
    : environment
}

export function isListing(value: unknown): value is { list: Row[] } {
  if (!isObject(value) || !Array.isArray(value.list) || !value.list.every(isObject)) return false
  return Object.keys(value).every((name) => name === 'list' || name === 'count')
}
