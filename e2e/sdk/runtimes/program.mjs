import process from 'node:process'
import { Apikee } from '@apikee/client'
import { smoke } from './smoke.mjs'

const given = JSON.parse(process.env.GIVEN)
const apikee = new Apikee(given.options)
console.log(JSON.stringify(await smoke(apikee, given)))
await apikee.flush()
// Not closed, and with an outcome waiting: the process must end all the same.
apikee.report(await apikee.validate(await apikee.create('acme')), { status: 200, durationMs: 1 })
