<script lang="ts">
import { api } from '$lib/api.ts'
import { Card, confirmAction, Empty, Loaded, Query, RowMenu, Table, Time } from '$lib/kit/index.ts'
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

<Card title="Pending invitations" flush>
  <Loaded query={invitations} lines={2}>
    {#snippet children({ data })}
      <Table
        label="Invitations"
        columns={['Email', ['Invited by', 'wider'], 'Role', ['Expires', 'wide'], '']}
        rows={data}
        key={({ id }) => id}
      >
        {#snippet cells({ id, email, role, invitedBy, expiresAt })}
          <td class="fill font-medium">{email}</td>
          <td class="wider text-muted">{invitedBy}</td>
          <td class="capitalize">{role}</td>
          <td class="wide text-muted"><Time at={expiresAt} /></td>
          <td>
            <RowMenu
              name={email}
              items={[manages(role) && { label: 'Revoke', danger: true, run: () => revoke(id, email) }]}
            />
          </td>
        {/snippet}
        {#snippet empty()}
          <Empty title="No invitation is waiting." />
        {/snippet}
      </Table>
    {/snippet}
  </Loaded>
</Card>
