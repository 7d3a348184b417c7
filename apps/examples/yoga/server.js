import { createServer } from 'node:http'
import { Apikee } from '@apikee/client'
import { requireScope, useApikee } from '@apikee/client/yoga'
import { createSchema, createYoga } from 'graphql-yoga'
import { announce } from '../announce.js'

const apikee = new Apikee()

const schema = createSchema({
  typeDefs: `
    type Order { id: ID!, tenant: String! }
    type Query { order(id: ID!): Order }
    type Mutation { deleteOrder(id: ID!): Boolean }
  `,
  resolvers: {
    Query: { order: (_parent, { id }, context) => ({ id, tenant: context.apikee.tenant }) },
    Mutation: { deleteOrder: () => true },
  },
})

const plugins = [useApikee({ apikee }), requireScope({ 'Mutation.deleteOrder': ['admin'] })]
const server = createServer(createYoga({ schema, plugins, graphiql: false, landingPage: false }))
server.listen(process.env.PORT ?? 4000, '127.0.0.1', () =>
  announce(apikee, server, `/graphql?query=${encodeURIComponent('{order(id:1){id,tenant}}')}`),
)
