// Every background job, one line each.
export { forgetNonces } from '../channel/replay.ts'
export { rollUpUsage } from '../usage/roll-up.ts'
