import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { pageInput } from '../../kernel/operations/pages.ts'
import { creditsOutput, readCredits } from '../../metering/credits/read.ts'
import { clientRef } from '../clients/fields.ts'
import { findClient } from '../clients/find.ts'

export const getCredits = defineQuery({
  name: 'credits.get',
  summary: "Get a client's balance, its live grants and a page of its ledger",
  permission: 'read',
  reach: 'environment',
  // Catching up may take the lock that validation needs, and must not keep it while the ledger is read.
  ownTransactions: true,
  input: z.object({ ...clientRef, ...pageInput }),
  output: creditsOutput,
  async handler(context, input) {
    const { client, environment } = await findClient(context, input)
    return readCredits(context.db, { environment, clientId: client.id }, context.now, input)
  },
})
