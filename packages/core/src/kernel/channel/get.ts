import { z } from 'zod'
import { defineQuery } from '../operations/define.ts'

export const getChannel = defineQuery({
  name: 'channel.get',
  summary: "Get the platform's X25519 public key",
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({}),
  output: z.object({ publicKey: z.string().meta({ description: 'In base64url.' }) }),
  handler: async ({ platform }) => ({ publicKey: platform.channel.publicKey }),
})
