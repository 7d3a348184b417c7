import { isDeepStrictEqual } from 'node:util'
import { type OutputOf, registry } from '@apikee/core'
import { isObject } from '@apikee/protocol/json'
import { fieldOf, findTighter, isBelow, isTighter, LIMIT_FIELDS, refuseEdit, type States } from './edits.ts'
import { isListing } from './listings.ts'
import { restrictionNamed, restricts } from './restrictions.ts'
import { nameAt } from './review.ts'
import { shapeOf } from './shape.ts'
import type { Row } from './walk.ts'

export type Environment = OutputOf<'environment.get'>
export type Project = OutputOf<'project.get'>

const AS_TEMPLATES = 'Send templates as an array of the templates to add or change'
const AS_ENVS = 'Send envs as an array of the environments to add or change'
const AS_SINGLE_ENV = 'Send the changes in singleEnv'
const LIMITS = ['maxClients', 'monthlyCredits', ...LIMIT_FIELDS.map(({ field }) => field)]

export function rowsOf(list: unknown): [number, Row][] {
  return Array.isArray(list) ? [...list.entries()].filter(([, item]) => isObject(item)) : []
}

/** It passes as out of date where the environment's default is at least as strict. */
export function checkDefault(sent: Row, environments: States<Environment>, at: string): void {
  if (sent.isDefault !== true) return
  const holds = environments.some(({ templates }) => {
    const current = templates.list.find(({ isDefault }) => isDefault)
    const meant = templates.list.find(({ id, name }) => (sent.id ? id === sent.id : name === sent.name))
    return current && (current === meant || (sent.createdAt && !isTighter(meant, current)))
  })
  if (!holds) refuseEdit(`${at}isDefault`, 'Send defaultTemplateId to environment.update')
}

export function checkEnvironment(sent: Row, states: States<Environment>, at: string): void {
  const stored = (...path: string[]) => states.map((each) => fieldOf(each, ...path))
  const isNew = states.length === 1
  for (const { window, field } of LIMIT_FIELDS) {
    // A copy that was given a limit of its own still reports the original's.
    if (isNew && sent[field] != null) continue
    if (isBelow(fieldOf(sent, 'rateLimits', window, 'max'), stored(field))) {
      refuseEdit(`${at}rateLimits.${window}.max`, `Send ${field}`)
    }
  }
  if (isBelow(fieldOf(sent, 'clients', 'max'), stored('clients', 'max'))) {
    refuseEdit(`${at}clients.max`, 'Send maxClients for each template')
  }
  if (isBelow(fieldOf(sent, 'endpoints', 'max'), stored('endpoints', 'max'))) {
    refuseEdit(`${at}endpoints.max`, 'It cannot be changed')
  }

  for (const [index, item] of rowsOf(sent.templates)) {
    if (!(isNew && item.createdAt)) checkDefault(item, states, `${at}templates.${index}.`)
  }
  if (!isListing(sent.templates)) return
  for (const [index, item] of sent.templates.list.entries()) {
    const place = `${at}templates.list.${index}`
    const templates = states.flatMap((each) => each.templates.list.filter(({ id }) => id === item.id))
    if (templates.length === 0 && !isNew && wasRead(item)) continue
    checkUnchanged(item, templates, 'template.update', place, AS_TEMPLATES)
    checkDefault(item, states, `${place}.`)
  }
}

export function checkProject(sent: Row, projects: States<Project>): void {
  const statesOf = (id: unknown) => projects.flatMap(({ envs }) => envs.list.filter((each) => each.id === id))
  const named = projects.findLast(({ env }) => env)?.env?.id
  const { singleEnv, env, envs } = sent

  if (isObject(singleEnv) && !singleEnv.delete) checkEnvironment(singleEnv, statesOf(named), 'singleEnv.')
  for (const [index, item] of rowsOf(envs)) {
    if (item.delete) continue
    const made = projects.at(-1)?.envs.list.find(({ type }) => type === item.type)
    const states = statesOf(item.id)
    checkEnvironment(item, states.length > 0 ? states : statesOf(made?.id), `envs.${index}.`)
  }

  function checkReported(item: Row, states: States<Environment>, place: string, advice: string): void {
    checkUnchanged(item, states, 'environment.update', place, advice)
    if (Array.isArray(item.templates)) refuseEdit(`${place}.templates`, advice)
    checkEnvironment(item, states, `${place}.`)
  }
  if (isObject(env)) checkReported(env, statesOf(env.id ?? named), 'env', AS_SINGLE_ENV)
  if (!isListing(envs)) return
  for (const [index, item] of envs.list.entries()) {
    const states = statesOf(item.id)
    if (states.length === 0 && wasRead(item)) continue
    checkReported(item, states, `envs.list.${index}`, AS_ENVS)
  }
}

/** Of an item that is not stored: whether it was deleted since, rather than added by the sender. */
function wasRead(item: Row): boolean {
  return Boolean(item.id && item.createdAt)
}

/** For a whole thing that is reported inside another. Of one that has changed since, only the limits tell. */
function checkUnchanged(
  sent: Row,
  states: States<Row>,
  writer: 'template.update' | 'environment.update',
  place: string,
  advice: string,
): void {
  const [before] = states
  if (!before) refuseEdit(place, advice)
  const isCurrent = (sent.updatedAt ?? before.updatedAt) === before.updatedAt
  const { fields } = shapeOf(registry[writer])
  const isEdited = (name: string, value: unknown): boolean => {
    if (!Object.hasOwn(before, name)) return asksForRestriction(name, value)
    const stored = states.map((each) => each[name])
    if (!isCurrent && name === 'limits') return findTighter(value, stored) >= 0
    if (!isCurrent) return LIMITS.includes(name) && isBelow(value, stored)
    const isPlain = fields.get(name) === null || name === 'limits'
    return isPlain && !stored.some((each) => isDeepStrictEqual(each, value))
  }
  const edited = Object.keys(sent).find((name) => isEdited(name, sent[name]))
  if (edited !== undefined) refuseEdit(nameAt([place], edited), advice)
}

function asksForRestriction(name: string, value: unknown): boolean {
  const restriction = restrictionNamed(name)
  return restriction !== undefined && restricts(restriction, value)
}
