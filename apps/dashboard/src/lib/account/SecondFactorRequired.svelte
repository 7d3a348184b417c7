<script lang="ts">
import ShieldCheck from '@lucide/svelte/icons/shield-check'
import { Button, Card, Empty, Page } from '../kit/index.ts'
import { leaveTeam } from '../shell/leave-team.ts'
import { type Account, enter } from '../shell/session.svelte.ts'
import { setUpSecondFactor } from './second-factor.ts'

let { team, teams }: { team: NonNullable<Account['team']>; teams: Account['teams'] } = $props()

const open = $derived(teams.filter(({ requireSecondFactor }) => !requireSecondFactor))
</script>

<Page title="Second factor required">
  <Card flush>
    <Empty
      icon={ShieldCheck}
      title="Set up a second factor to carry on"
      description="{team.name} requires its members to sign in with a code from an authenticator app."
    >
      <Button variant="primary" onclick={setUpSecondFactor}>Set up second factor</Button>
      <Button onclick={() => leaveTeam(team.name)}>Leave team</Button>
    </Empty>
  </Card>
  {#if open.length > 0}
    <Card title="Or open another team">
      <div class="flex flex-wrap gap-2">
        {#each open as { id, name } (id)}
          <Button class="max-w-full" onclick={() => enter(id)}><span class="truncate">{name}</span></Button>
        {/each}
      </div>
    </Card>
  {/if}
</Page>
