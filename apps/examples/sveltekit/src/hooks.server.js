import { Apikee } from '@apikee/client'
import { apikeeHandle } from '@apikee/client/sveltekit'
import { building } from '$app/environment'

// The build imports this file too, and has no secret.
const apikee = building ? undefined : new Apikee()

export const handle = apikee && apikeeHandle({ apikee, excludePaths: ['/health'] })

if (apikee && !apikee.serverMode) {
  apikee.create('acme', { scopes: ['read'] }).then((key) => console.log(`Key: ${key}`))
}
