// Every background job, one line each.

export { pruneSessions } from '../accounts/prune.ts'
export { forgetNonces } from '../channel/replay.ts'
export { findOrphans, purgeDeleted } from '../environments/purge.ts'
export { pruneFraud } from '../fraud/prune.ts'
export { maintainLogs } from '../logs/retention.ts'
export { pruneThrottles } from '../throttle/throttle.ts'
export { rollUpUsage } from '../usage/roll-up.ts'
export { announceExpiries } from '../webhooks/announce-expiries.ts'
export { deliverWebhooks } from '../webhooks/deliver.ts'
export { fanOutEvents } from '../webhooks/fan-out.ts'
export { pruneWebhookDeliveries } from '../webhooks/prune.ts'
