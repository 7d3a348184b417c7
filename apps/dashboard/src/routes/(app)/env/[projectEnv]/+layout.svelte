<script lang="ts">
import Boxes from '@lucide/svelte/icons/boxes'
import type { Snippet } from 'svelte'
import { page } from '$app/state'
import { Button, Card, Empty, Page } from '$lib/kit/index.ts'
import { lastEnvironment } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'

let { children }: { children: Snippet } = $props()

const projectEnv = $derived(page.params.projectEnv ?? '')
const exists = $derived(session.environments.some((environment) => environment.project_env === projectEnv))

$effect(() => {
  if (exists) lastEnvironment.value = projectEnv
})
</script>

{#if exists}
  {#key projectEnv}
    {@render children()}
  {/key}
{:else}
  <Page title="Environment not found">
    <Card flush>
      <Empty
        icon={Boxes}
        title="This team has no environment by that name"
        description="It may have been deleted, or belong to another of your teams."
      >
        <Button href="/settings/projects">See projects</Button>
      </Empty>
    </Card>
  </Page>
{/if}
