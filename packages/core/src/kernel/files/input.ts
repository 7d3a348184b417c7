import { z } from 'zod'
import { type ByteStream, decodeFile, isKnownEncoding } from './decode.ts'

/** What a handler gets. It has no data fields, so a file's content cannot reach the audit log. */
export interface UploadedFile {
  /** A streamed file can be read once. Read it before opening a transaction: an upload may be slow. */
  text(): AsyncGenerator<string>
}

const content = z
  .custom<string | AsyncIterable<Uint8Array>>(
    (value) => typeof value === 'string' || Symbol.asyncIterator in Object(value),
    'must be text',
  )
  .meta({ type: 'string', description: 'The file as text.' })

export const encoding = z
  .string()
  .max(40)
  .refine(isKnownEncoding, 'must be the name of an encoding, such as utf-8 or windows-1252')
  .meta({ description: 'Such as `windows-1252`. UTF-8 and UTF-16 are recognised without it.' })

/** JSON carries `content` as text, or `contentBase64`. A REST route passes the request's body as `content`. */
export const fileInput = z
  .object({
    content: content.optional(),
    contentBase64: z
      .base64('must be base64')
      .optional()
      .meta({ description: "The file's bytes, in place of `content`." }),
    encoding: encoding.optional(),
  })
  .refine(
    (file) => (file.content === undefined) !== (file.contentBase64 === undefined),
    'must have either content or contentBase64',
  )
  .meta({ id: 'File' })
  .transform(({ content, contentBase64 = '', encoding }): UploadedFile => {
    if (typeof content === 'string') return { text: () => decodeFile([Buffer.from(content)]) }
    const bytes: ByteStream = content ?? [Buffer.from(contentBase64, 'base64')]
    return { text: () => decodeFile(bytes, { encoding }) }
  })
