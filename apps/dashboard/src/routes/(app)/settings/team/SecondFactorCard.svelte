<script lang="ts">
import { setUpSecondFactor } from '$lib/account/second-factor.ts'
import { api } from '$lib/api.ts'
import { Badge, Button, Card, confirmAction, Query } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'

let { isRequired }: { isRequired: boolean } = $props()

const members = new Query(() => api.member.list.query())
const without = $derived(members.data?.data.filter((member) => !member.hasSecondFactor).length)

function change(): void {
  const run = () => api.team.update.mutate({ requireSecondFactor: !isRequired })
  confirmAction(
    isRequired
      ? {
          title: 'Stop requiring a second factor?',
          consequence: 'Members without one get their access back, and the others may turn theirs off.',
          action: 'Stop requiring',
          run,
          done: 'Second factor no longer required',
        }
      : {
          title: 'Require a second factor?',
          consequence:
            'From now on, a member without one can do nothing in this team until they set one up. That includes scripts that sign in as them. Server keys keep working.',
          action: 'Require it',
          run,
          done: 'Second factor required',
        },
  )
}
</script>

<Card title="Second factor" description="Have every member sign in with a code from an authenticator app.">
  {#snippet actions()}
    <Badge tone={isRequired ? 'good' : 'neutral'}>{isRequired ? 'Required' : 'Optional'}</Badge>
  {/snippet}
  <div class="flex flex-col items-start gap-3">
    {#if without}
      <p>
        <a class="link" href="/settings/members"
          >{without === 1 ? '1 member has' : `${without} members have`} none</a
        >
      </p>
    {:else if without === 0}
      <p>Every member has one.</p>
    {/if}
    {#if session.can('owner') && session.account?.hasSecondFactor}
      <Button onclick={change}>{isRequired ? 'Stop requiring it' : 'Require a second factor'}</Button>
    {:else if session.can('owner')}
      <Button onclick={setUpSecondFactor}>Set up your own first</Button>
    {/if}
  </div>
</Card>
