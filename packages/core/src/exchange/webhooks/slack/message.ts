import type { JsonObject } from '../../../kernel/database/columns.ts'
import type { Delivery } from '../schema.ts'
import { quote } from './quote.ts'
import { WORDS } from './words.ts'

/**
 * The body for an incoming webhook: https://docs.slack.dev/reference/block-kit/composition-objects/text-object
 * Markup cannot be escaped in `mrkdwn`, so users' text goes only where there is none.
 */
export function slackMessage(
  { type, at, data }: Pick<Delivery, 'type' | 'at' | 'data'>,
  projectEnv: string,
  publicUrl: string,
): JsonObject {
  const { title, details, page } = WORDS[type](data)
  const link = `${publicUrl}/env/${encodeURIComponent(projectEnv)}${page}`
  const plain = (text: string) => ({ type: 'plain_text', text, emoji: false })
  const marked = (text: string) => ({ type: 'mrkdwn', text, verbatim: true })
  // A retry may come days later, so the message says when it happened, in each reader's zone.
  const when = `<!date^${Math.floor(at.getTime() / 1000)}^{date_short_pretty} {time}|${at.toISOString()}>`
  return {
    // For notifications.
    text: `${title} in ${quote(projectEnv)}. ${details}`,
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
    blocks: [
      { type: 'section', text: marked(`*${title}*`) },
      { type: 'section', text: plain(details) },
      { type: 'context', elements: [plain(quote(projectEnv)), marked(`${when} · <${link}|Open in Apikee>`)] },
    ],
  }
}
