import { createSchema, createYoga } from 'graphql-yoga'
import { expect, it } from 'vitest'
import { SECRET as secret } from '../guard/testing/requests.ts'
import { Apikee } from '../index.ts'
import { requireScope, useApikee } from './index.ts'

const apikee = new Apikee({ secret })
const headers = {
  'x-api-key': await apikee.create('acme', { scopes: ['read'] }),
  'content-type': 'application/json',
}

const schema = createSchema({
  typeDefs: `
    interface Person { name: String, salary: Int }
    type Employee implements Person { name: String, salary: Int }
    interface Team { lead: Person }
    type Office implements Team { lead: Employee }
    type Query { staff: [Employee!]!, person: Person, team: Team }
  `,
  resolvers: { Query: { staff: () => [{ name: 'A', salary: 1 }] } },
})
const serve = (...plugins) => createYoga({ schema, plugins, logging: false })

it.each([
  ['{ staff { name } }', 200],
  ['{ staff { pay: salary } }', 403],
  ['{ person { salary } }', 403],
  ['{ team { lead { salary } } }', 403],
  ['{ staff { ... { ...pay } } } fragment pay on Person { salary }', 403],
  ['query Chosen { staff { name } } query Other { staff { salary } }', 200],
  ['query Other { staff { name } } query Chosen { staff { salary } }', 403],
])('answers %s with %i when one field needs a scope that the key lacks', async (query, status) => {
  const yoga = serve(useApikee({ apikee }), requireScope({ 'Employee.salary': ['payroll'] }))
  const body = JSON.stringify({ query, operationName: /Chosen/.exec(query)?.[0] })
  expect((await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body })).status).toBe(
    status,
  )
})

it('does not start when requireScope names a field that does not exist', () => {
  expect(() => serve(requireScope({ 'Employee.salery': ['payroll'] }))).toThrow(/Employee\.salery/)
})

it('does not run an operation that is sent to an exempt path', async () => {
  const yoga = serve(useApikee({ apikee, excludePaths: ['/open'] }))
  expect((await yoga.fetch('http://localhost/open?query={staff{name}}&x=/graphql')).status).toBe(401)
})

it('refuses an operation that came by another transport', async () => {
  const { execute, parse, contextFactory } = serve(useApikee({ apikee })).getEnveloped({})
  const result = await execute({
    schema,
    document: parse('{ staff { name } }'),
    contextValue: await contextFactory(),
  })
  expect(result).toEqual({
    errors: [expect.objectContaining({ message: 'Keys are checked over HTTP only.' })],
  })
})
