import { redactText } from '../../../kernel/audit/redact.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }
const WORD_JOINER = '\u2060'
/** Line breaks could fake a second message, and direction marks could reorder ours. */
const UNSEEN = /[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu
/** `@here` and the `://` of a URL, which Slack acts on in some places without any markup. */
const BARE_TRIGGERS = /(?<!\w)@|:(?=\/\/)/g

/**
 * A user's text as one short, inert line. Each character becomes five at most, and the defaults keep the longest
 * message within the 3,000 that Slack allows a block.
 */
export function quote(value: unknown, maxLength = 80): string {
  const characters = [
    ...redactText(String(value ?? ''))
      .replace(UNSEEN, ' ')
      .trim(),
  ]
  const cut = characters.length > maxLength ? [...characters.slice(0, maxLength - 1), '…'] : characters
  return cut
    .join('')
    .replace(/[&<>]/g, (character) => ENTITIES[character] as string)
    .replace(BARE_TRIGGERS, `$&${WORD_JOINER}`)
}
