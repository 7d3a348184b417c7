// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what it looks for
const SUSPECT = /[\u0000-\u001f\u007f-\u009f\ud800-\udfff]/
/** In Unicode mode a surrogate pair is one character, so `Cs` matches lone halves only. */
const UNCLEAN = /[\p{Cc}\p{Cs}]/gu

/** Makes a caller's text safe to store and log: cut to size, with U+FFFD for controls and lone surrogates. */
export function cleanText(text: string, maxLength: number): string {
  const cut = text.length > maxLength ? text.slice(0, maxLength) : text
  return SUSPECT.test(cut) ? cut.replace(UNCLEAN, '\ufffd') : cut
}

/** A query may hold a key or other secrets. */
export function withoutQuery(url: string): string {
  const at = url.indexOf('?')
  return at < 0 ? url : url.slice(0, at)
}
