<script lang="ts">
import { api } from '$lib/api.ts'
import { readCount } from '$lib/format/input.ts'
import { formatCount } from '$lib/format/numbers.ts'
import ExpiryField from '$lib/keys/ExpiryField.svelte'
import { readExpiry } from '$lib/keys/expiry.ts'
import { Choices, Field, FieldError, FormDialog, Notice, toasts } from '$lib/kit/index.ts'
import { toFailure } from '$lib/state/failure.ts'
import type { Credits } from './credits.ts'

const KINDS = [
  { value: 'add', label: 'Top-up', hint: 'Adds credits. Those that expire soonest are spent first.' },
  { value: 'take', label: 'Correction', hint: 'Takes credits away, such as after a refund or a mistake.' },
] as const

let { clientId, credits }: { clientId: string; credits: Credits } = $props()

// One for as long as the form is open, so that a retry applies once. `randomUUID` would need HTTPS.
const idempotencyKey = `dashboard-${crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36)}`

const typed = $state({
  kind: 'add' as 'add' | 'take',
  amount: '',
  expiry: { choice: 'never', date: '' },
  note: '',
})

const isTopUp = $derived(typed.kind === 'add')

async function submit(): Promise<void> {
  const amount = readCount('amount', typed.amount, 'without a sign')
  if (!amount) throw new FieldError('amount', 'Enter a whole number above 0.')
  const { applied, balance } = await api.credits.grant
    .mutate({
      clientId,
      idempotencyKey,
      amount: isTopUp ? amount : -amount,
      expiresAt: isTopUp ? readExpiry(typed.expiry) : null,
      note: typed.note.trim() || null,
    })
    .catch((error) => {
      if (toFailure(error).status !== 409) throw error
      throw new Error('Your earlier attempt went through, with its amount. Close this and check the ledger.')
    })
  toasts.show(`${applied ? '' : 'Your earlier attempt went through. '}The balance is ${formatCount(balance)}`)
}
</script>

<FormDialog
  title="Change the balance"
  description="It is {formatCount(credits.balance)} now."
  action={isTopUp ? 'Add credits' : 'Take credits'}
  {submit}
>
  <Choices label="Kind" options={KINDS} bind:value={typed.kind} />
  <Field name="amount" label="Credits" inputmode="numeric" bind:value={typed.amount} />
  {#if isTopUp}
    <ExpiryField bind:expiry={typed.expiry} />
  {/if}
  <Field name="note" label="Note" optional placeholder="Invoice 1042" bind:value={typed.note} />
  {#if isTopUp && !credits.prepaid}
    <Notice tone="warn"
      >A first top-up makes this client prepaid: its requests get 402 once the credits are spent.</Notice
    >
  {/if}
</FormDialog>
