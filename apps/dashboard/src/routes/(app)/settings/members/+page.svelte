<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import { api } from '$lib/api.ts'
import {
  Badge,
  Button,
  Card,
  confirmAction,
  dialogs,
  Loaded,
  Page,
  Query,
  RowMenu,
  Table,
  Time,
} from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import Invitations from './Invitations.svelte'
import InviteDialog from './InviteDialog.svelte'
import RoleDialog from './RoleDialog.svelte'
import { type Member, manages } from './roles.ts'

const members = new Query(() => api.member.list.query())

function remove(member: Member): void {
  confirmAction({
    title: `Remove ${member.name}?`,
    consequence:
      'They lose access at once, and their open invitations end. Server keys that they made keep working until you revoke them.',
    action: 'Remove member',
    run: () => api.member.remove.mutate({ memberId: member.id }),
    done: 'Member removed',
  })
}
</script>

<Page title="Members" description="The people who can open this team's dashboard.">
  {#snippet actions()}
    {#if session.can('admin')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(InviteDialog, {})}
        >Invite member</Button
      >
    {/if}
  {/snippet}
  <Card flush>
    <Loaded query={members} lines={3}>
      {#snippet children({ data })}
        <Table
          label="Members"
          columns={['Member', 'Role', ['Joined', 'wide'], '']}
          rows={data}
          key={({ id }) => id}
        >
          {#snippet cells(member)}
            {@const isSelf = member.id === session.account?.user.id}
            <td class="fill">
              <p class="flex items-center gap-2">
                <span class="truncate font-medium">{member.name}</span>
                {#if isSelf}
                  <Badge>You</Badge>
                {/if}
              </p>
              <p class="text-muted truncate text-xs">{member.email}</p>
            </td>
            <td class="capitalize">{member.role}</td>
            <td class="wide text-muted"><Time at={member.joinedAt} format="date" /></td>
            <td>
              <RowMenu
                name={member.name}
                items={[
                  manages(member.role) && {
                    label: 'Change role',
                    run: () => dialogs.open(RoleDialog, { member }),
                  },
                  manages(member.role) &&
                    !isSelf && { label: 'Remove', danger: true, run: () => remove(member) },
                ]}
              />
            </td>
          {/snippet}
        </Table>
      {/snippet}
    </Loaded>
  </Card>
  {#if session.can('admin')}
    <Invitations />
  {/if}
</Page>
