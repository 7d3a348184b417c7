import { Apikee } from '@apikee/client'
import { apikeeErrorFormatter, apikeeMiddleware, requireScope } from '@apikee/client/trpc'
import { initTRPC } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import { announce } from '../announce.js'

const apikee = new Apikee()
const t = initTRPC.create({ errorFormatter: apikeeErrorFormatter })
const guarded = t.procedure.use(apikeeMiddleware({ apikee }))

const router = t.router({
  health: t.procedure.query(() => ({ ok: true })),
  orders: {
    get: guarded.input(String).query(({ ctx, input }) => ({ id: input, tenant: ctx.apikee.tenant })),
    delete: guarded.use(requireScope('admin')).mutation(() => null),
  },
})

const server = createHTTPServer({ router, createContext: ({ req, res }) => ({ req, res }) })
server.listen(process.env.PORT ?? 4000, '127.0.0.1', () => announce(apikee, server, '/orders.get?input=1'))
