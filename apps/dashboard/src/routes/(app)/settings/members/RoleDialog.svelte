<script lang="ts">
import { api } from '$lib/api.ts'
import { Choices, FormDialog } from '$lib/kit/index.ts'
import { type Member, managedRoles } from './roles.ts'

let { member }: { member: Member } = $props()

let role = $derived(member.role)
</script>

<FormDialog
  title="Change the role of {member.name}"
  description="It holds from their next request."
  action="Change role"
  done="Role changed"
  submit={() => api.member.update.mutate({ memberId: member.id, role })}
>
  <Choices label="Role" options={managedRoles()} bind:value={role} />
</FormDialog>
