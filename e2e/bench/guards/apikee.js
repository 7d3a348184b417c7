import { setTimeout as sleep } from 'node:timers/promises'

// SDK names another release's SDK. With SETTLE, every request is settled at UNITS: `before` or `after` its response.
const { SDK, SETTLE, UNITS } = process.env
const { apikeeGuard } = await import(SDK ? `${SDK}node.js` : '@apikee/client/node')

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

const guarded = apikeeGuard({ failOpen: false, routes: ['/orders/:id'] })
export const guard = (handle) => guarded(SETTLE ? SETTLING[SETTLE](handle) : handle)

/** Long enough for the last requests to end, and for the SDK to send their outcomes. */
export const settle = () => sleep(600)
