import { text } from '../../kernel/operations/fields.ts'
import { MAX_TENANT_LENGTH } from '../clients/fields.ts'

export const searchInput = text(MAX_TENANT_LENGTH).meta({
  description:
    "Words, each of which is part of a name or the tenant, an id, or a key's ending such as `…q5Tk`. Case and accents are ignored. Never a key itself: `search.find` takes those.",
})
