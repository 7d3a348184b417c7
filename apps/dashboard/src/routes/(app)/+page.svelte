<script lang="ts">
import Boxes from '@lucide/svelte/icons/boxes'
import Users from '@lucide/svelte/icons/users'
import { goto } from '$app/navigation'
import { Button, Card, dialogs, Empty, Page } from '$lib/kit/index.ts'
import { currentEnvironment, environmentPath } from '$lib/shell/environment.ts'
import NewTeamDialog from '$lib/shell/NewTeamDialog.svelte'
import { session } from '$lib/shell/session.svelte.ts'

const home = $derived.by(() => {
  const environment = currentEnvironment()
  if (environment) return environmentPath(environment.project_env)
  return session.can('write') ? '/start' : undefined
})

$effect(() => {
  if (home) void goto(home, { replaceState: true })
})
</script>

{#if !home}
  <Page title="Welcome">
    <Card flush>
      {#if session.account?.team}
        <Empty
          icon={Boxes}
          title="This team has no environment yet"
          description="Usage appears here once a member has created a project."
        />
      {:else}
        <Empty
          icon={Users}
          title="You are not in a team"
          description="Ask for an invitation, or start your own."
        >
          <Button variant="primary" onclick={() => dialogs.open(NewTeamDialog, {})}>New team</Button>
        </Empty>
      {/if}
    </Card>
  </Page>
{/if}
