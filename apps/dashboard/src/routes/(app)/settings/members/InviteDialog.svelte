<script lang="ts">
import { api } from '$lib/api.ts'
import { Choices, dialogs, Field, FormDialog, SecretDialog } from '$lib/kit/index.ts'
import { managedRoles, type Role } from './roles.ts'

let email = $state('')
let role = $state<Role>('member')

async function submit(): Promise<void> {
  const invitation = await api.invitation.create.mutate({ email, role })
  dialogs.open(SecretDialog, {
    title: 'Invitation created',
    description: `Apikee sends no email. Pass this link privately to ${invitation.email}. It works once, for 7 days.`,
    label: 'Invitation link',
    secret: invitation.link,
  })
}
</script>

<FormDialog title="Invite a member" action="Create invitation" {submit}>
  <Field name="email" label="Email" type="email" bind:value={email} />
  <Choices label="Role" options={managedRoles()} bind:value={role} />
</FormDialog>
