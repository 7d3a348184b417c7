<script lang="ts">
import { api } from '$lib/api.ts'
import { Button, Card, confirmAction, Detail, Field, Form, Page, toasts } from '$lib/kit/index.ts'
import { leaveTeam } from '$lib/shell/leave-team.ts'
import { enter, session } from '$lib/shell/session.svelte.ts'
import SecondFactorCard from './SecondFactorCard.svelte'

const team = $derived(session.account?.team)
let name = $state(session.account?.team?.name ?? '')

async function rename(): Promise<void> {
  await api.team.update.mutate({ name })
  toasts.show('Team renamed')
}

function remove(teamName: string): void {
  confirmAction({
    title: `Delete ${teamName}?`,
    consequence:
      'Its server keys stop working, and all its projects, clients, keys, usage and audit log are deleted. This cannot be undone.',
    action: 'Delete team',
    typeToConfirm: teamName,
    run: () => api.team.delete.mutate({ confirmName: teamName }).then(() => enter('')),
    done: 'Team deleted',
  })
}
</script>

{#if team}
  <Page title="Team" description="A team owns projects, and sees nothing of other teams.">
    <div class="flex max-w-xl flex-col gap-4">
      <Card title="Details">
        <dl>
          <Detail label="Name" value={team.name} />
          <Detail label="ID" value={team.id} copy />
          <Detail label="Your role"><span class="capitalize">{team.role}</span></Detail>
        </dl>
      </Card>
      {#if session.can('owner')}
        <Card title="Rename">
          <Form action="Rename team" submit={rename}
            ><Field name="name" label="Team name" bind:value={name} /></Form
          >
        </Card>
      {/if}
      <SecondFactorCard isRequired={team.requireSecondFactor} />
      <Card
        title={session.can('owner') ? 'Leave or delete' : 'Leave'}
        description="A team always keeps at least one owner."
      >
        <div class="flex gap-2">
          <Button onclick={() => leaveTeam(team.name)}>Leave team</Button>
          {#if session.can('owner')}
            <Button class="text-bad" onclick={() => remove(team.name)}>Delete team</Button>
          {/if}
        </div>
      </Card>
    </div>
  </Page>
{/if}
