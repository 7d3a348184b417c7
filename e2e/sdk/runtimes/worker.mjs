import process from 'node:process'
import { Apikee } from '@apikee/client'
import { smoke } from './smoke.mjs'

const given = JSON.parse(process.env.GIVEN)
const codes = []
// Made at start-up, where workerd allows no I/O, and shared by all requests.
const apikee = new Apikee({ ...given.options, leases: true, onError: ({ code }) => codes.push(code) })

export default {
  async fetch(_request, _env, context) {
    const result = await smoke(apikee, given)
    context.waitUntil(apikee.flush())
    return Response.json({ ...result, codes })
  },
}
