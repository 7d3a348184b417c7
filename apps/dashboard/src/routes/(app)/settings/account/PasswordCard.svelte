<script lang="ts">
import ProofFields from '$lib/account/ProofFields.svelte'
import { emptyProof } from '$lib/account/proof.ts'
import { api } from '$lib/api.ts'
import { Card, Field, Form, toasts } from '$lib/kit/index.ts'

let { hasPassword }: { hasPassword: boolean } = $props()

let proof = $state(emptyProof())
let newPassword = $state('')

async function submit(): Promise<void> {
  await api.account.changePassword.mutate({ ...proof, newPassword })
  proof = emptyProof()
  newPassword = ''
  toasts.show(hasPassword ? 'Password changed' : 'Password set')
}
</script>

<Card
  title="Password"
  description="{hasPassword ? 'Changing it' : 'You have none. Setting one'} signs you out everywhere else."
>
  <Form action={hasPassword ? 'Change password' : 'Set password'} {submit}>
    <ProofFields label="Current password" bind:proof />
    <Field
      name="newPassword"
      label="New password"
      type="password"
      autocomplete="new-password"
      hint="At least 12 characters."
      bind:value={newPassword}
    />
  </Form>
</Card>
