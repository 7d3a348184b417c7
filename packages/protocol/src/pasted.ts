// Telling a secret from a name by its looks, in whatever text a person pasted.

export const MAX_PASTED_LENGTH = 20_000
/** No shorter key can be imported. */
export const MIN_KEY_LENGTH = 8

/** Longer than the 12 characters that lists show, and no mere word such as `apikee_integration`. */
const OWN_SECRET = /(?:apikee_|sk_live_|whsec_)(?=[a-z]*[A-Z0-9])[A-Za-z0-9]{6}[A-Za-z0-9.]*/g
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi
const LONG_WORD = /[\w-]{20,}/g
const CHANGE_OF_KIND = /[a-z](?=[A-Z0-9])|[A-Z](?=[0-9])|[0-9](?=[A-Za-z])/g

/** Without what editors, mail and chat programs add: unseen characters, escapes, quote marks and breaks. */
export function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\p{Default_Ignorable_Code_Point}\p{Cs}]/gu, '')
    .replace(/(?:\\r)?\\[nt]|\p{Cc}/gu, ' ')
    .replace(/&(?:quot|#34|#39|apos);|[“”„‘’«»]/g, '"')
    .replace(/\\(?=[^A-Za-z0-9])/g, '')
    .replace(/\s[\s>]*/g, ' ')
    .trim()
}

/** Tidied, and with up to two rounds of URL encoding undone. A stray `%` stays. */
export function urlDecoded(text: string): string {
  const decode = (encoded: string): string =>
    encoded.replace(/(?:%[0-9a-f]{2})+/gi, (run) =>
      new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
    )
  return tidy(decode(decode(tidy(text))))
}

/** Apikee's own client keys, server keys and webhook secrets, whole or not. */
export function ownSecretsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(OWN_SECRET)]
}

/** What looks random, as another product's key does. So do some tenants. UUIDs are left out as ids. */
export function randomWordsIn(text: string): string[] {
  const words = text.replace(UUID, ' ').match(LONG_WORD) ?? []
  return words.filter((word) => /\d/.test(word) && (word.match(CHANGE_OF_KIND)?.length ?? 0) >= 5)
}

export function holdsOwnSecret(text: string): boolean {
  return ownSecretsIn(urlDecoded(text)).length > 0
}
