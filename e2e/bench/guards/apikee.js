import { setTimeout as sleep } from 'node:timers/promises'

// SDK names another release's SDK. With SETTLE, every request is settled at UNITS: `before` or `after` its response.
const { SDK, SETTLE, UNITS } = process.env
const { apikeeGuard } = await import(SDK ? `${SDK}node.js` : '@apikee/client/node')

const { Apikee } = await import(SDK ? `${SDK}index.js` : '@apikee/client')

const units = Number(UNITS)
const SETTLING = {
  before: (handle) => async (request, response) => {
    await request.apikee.settle(units)
    handle(request, response)
  },
  after: (handle) => (request, response) => {
    handle(request, response)
    void request.apikee.settle(units)
  },
}

const apikee = new Apikee({ failOpen: false })
const guarded = apikeeGuard({ apikee, routes: ['/orders/:id'] })
export const guard = (handle) => guarded(SETTLE ? SETTLING[SETTLE](handle) : handle)

/** The first flush waits for the checks that were under way, and the second sends their outcomes. */
export async function settle() {
  await apikee.flush()
  await sleep(5)
  await apikee.flush()
}
