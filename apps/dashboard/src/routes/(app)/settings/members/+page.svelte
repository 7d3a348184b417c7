<script lang="ts">
import Plus from '@lucide/svelte/icons/plus'
import { api } from '$lib/api.ts'
import { Badge, Button, confirmAction, dialogs, List, Page, Query, type Tone } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import Invitations from './Invitations.svelte'
import InviteDialog from './InviteDialog.svelte'
import RoleDialog from './RoleDialog.svelte'
import { type Member, manages } from './roles.ts'

const members = new Query(() => api.member.list.query())

const isSelf = (member: Member): boolean => member.id === session.account?.user.id

function secondFactorOf({ hasSecondFactor }: Member): { label: string; tone: Tone } {
  if (hasSecondFactor) return { label: 'On', tone: 'good' }
  return session.account?.team?.requireSecondFactor
    ? { label: 'Must set up', tone: 'warn' }
    : { label: 'Off', tone: 'neutral' }
}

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

{#snippet memberCell(member: Member)}
  <p class="flex items-center gap-2">
    <span class="truncate font-medium">{member.name}</span>
    {#if isSelf(member)}
      <Badge>You</Badge>
    {/if}
  </p>
  <p class="text-muted truncate text-xs">{member.email}</p>
{/snippet}

<Page title="Members" description="The people who can open this team's dashboard.">
  {#snippet actions()}
    {#if session.can('admin')}
      <Button variant="primary" icon={Plus} onclick={() => dialogs.open(InviteDialog, {})}
        >Invite member</Button
      >
    {/if}
  {/snippet}
  <List
    label="Members"
    query={members}
    columns={[
      { heading: 'Member', class: 'fill', cell: memberCell, text: (member) => member.name, sort: 'name' },
      { heading: 'Role', class: 'capitalize', text: (member) => member.role, sort: 'role' },
      {
        heading: 'Second factor',
        from: 'sm',
        badge: secondFactorOf,
        text: (member) => secondFactorOf(member).label,
        sort: 'factor',
      },
      { heading: 'Joined', from: 'sm', time: (member) => member.joinedAt, format: 'date', sort: 'joined' },
    ]}
    nameOf={(member) => member.name}
    menu={(member) => [
      manages(member.role) && { label: 'Change role', run: () => dialogs.open(RoleDialog, { member }) },
      manages(member.role) && !isSelf(member) && { label: 'Remove', danger: true, run: () => remove(member) },
    ]}
    lines={3}
  />
  {#if session.can('admin')}
    <Invitations />
  {/if}
</Page>
