import { z } from 'zod'

const MAX_KIB = 128
const DATA_URL = /^data:image\/(png|jpeg|webp|gif);base64,([A-Za-z0-9+/]+={0,2})$/

/** How each format's bytes begin, in hex. SVG is left out because it can hold script. */
const SIGNATURES: Record<string, RegExp> = {
  png: /^89504e470d0a1a0a/,
  jpeg: /^ffd8ff/,
  webp: /^52494646.{8}57454250/,
  gif: /^474946383[79]61/,
}

export const logo = z
  .string()
  .superRefine((value, context) => {
    const message = problemOf(value)
    if (message) context.addIssue({ code: 'custom', message })
  })
  .meta({ description: `A base64 \`data:\` URL of a PNG, JPEG, WebP or GIF of at most ${MAX_KIB} KiB.` })

function problemOf(value: string): string | undefined {
  const [, format, base64] = DATA_URL.exec(value) ?? []
  if (!format || !base64) {
    return 'must be a PNG, JPEG, WebP or GIF as a data: URL, such as data:image/png;base64,iVBOR… Links and SVG are not taken'
  }
  const bytes = Buffer.from(base64, 'base64')
  if (bytes.length > MAX_KIB * 1024) return `must be at most ${MAX_KIB} KiB: make the image smaller`
  return SIGNATURES[format]?.test(bytes.toString('hex', 0, 12))
    ? undefined
    : `says image/${format}, but its bytes are no such image`
}
