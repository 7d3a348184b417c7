<script lang="ts">
import { api } from '$lib/api.ts'
import { confirmAction, List, Query } from '$lib/kit/index.ts'
import { manages } from './roles.ts'

const invitations = new Query(() => api.invitation.list.query())

function revoke(invitationId: string, email: string): void {
  confirmAction({
    title: `Revoke the invitation of ${email}?`,
    consequence: 'Its link stops working. You can invite them again later.',
    action: 'Revoke invitation',
    run: () => api.invitation.revoke.mutate({ invitationId }),
    done: 'Invitation revoked',
  })
}
</script>

<List
  label="Invitations"
  query={invitations}
  columns={[
    { heading: 'Email', class: 'fill font-medium', text: ({ email }) => email, sort: 'email' },
    { heading: 'Invited by', from: 'xl', class: 'text-muted', text: ({ invitedBy }) => invitedBy },
    { heading: 'Role', class: 'capitalize', text: ({ role }) => role, sort: 'role' },
    { heading: 'Expires', from: 'sm', time: ({ expiresAt }) => expiresAt, sort: 'expires' },
  ]}
  nameOf={({ email }) => email}
  menu={({ id, email, role }) => [
    manages(role) && { label: 'Revoke', danger: true, run: () => revoke(id, email) },
  ]}
  title="Pending invitations"
  lines={2}
  sortName="invitations"
  empty={{ title: 'No invitation is waiting.' }}
/>
