import type { Logger } from '../../platform/platform.ts'
import { nameOfHost } from '../url.ts'
import type { Primary } from './primary.ts'

export const MISSING_STANDBY =
  'The primary waits for a synchronous standby that does not answer, so nothing can be committed. ' +
  'Start the standby, or take it out of synchronous_standby_names.'

/** Logs each loss of the primary and its end. A loss at start-up is left to the error that ends the start. */
export function reportOn(primary: Primary, logger: Logger): void {
  const hasSeveral = primary.url.hosts.length > 1
  let wasFound = false
  primary.on('lost', (error) => {
    if (wasFound) logger.warn({ cause: error.message }, 'The database has no primary')
  })
  primary.on('found', (finding) => {
    const host = nameOfHost(finding.host)
    if (wasFound || hasSeveral) logger.info({ host }, 'The primary database was found')
    wasFound = true
    if (!('standby' in finding)) return
    if (finding.standby === 'missing') logger.warn({ host }, MISSING_STANDBY)
    if (finding.standby === 'unwanted' && hasSeveral) {
      logger.warn({ host }, 'The primary has no synchronous standby. A failover now could lose changes.')
    }
  })
}
