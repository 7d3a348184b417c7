import { setTimeout as sleep } from 'node:timers/promises'
import { apikeeGuard } from '@apikee/client/node'

export const guard = apikeeGuard({ failOpen: false, routes: ['/orders/:id'] })

/** Long enough for the last requests to end, and for the SDK to send their outcomes. */
export const settle = () => sleep(600)
