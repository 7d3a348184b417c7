<script lang="ts">
import { onDestroy, type Snippet } from 'svelte'
import { page } from '$app/state'
import SecondFactorRequired from '$lib/account/SecondFactorRequired.svelte'
import { api, connection } from '$lib/api.ts'
import { setAttention } from '$lib/attention/attention.ts'
import { showTimesIn } from '$lib/format/times.ts'
import { Loaded, Query } from '$lib/kit/index.ts'
import { currentEnvironment } from '$lib/shell/environment.ts'
import Needs from '$lib/shell/Needs.svelte'
import { destinationOf } from '$lib/shell/navigation.ts'
import SessionEnded from '$lib/shell/SessionEnded.svelte'
import Sidebar from '$lib/shell/Sidebar.svelte'
import { session, signInPath } from '$lib/shell/session.svelte.ts'
import { scrollWhenLoaded } from '$lib/state/scroll.ts'

let { children }: { children: Snippet } = $props()

export const snapshot = { capture: () => scrollY, restore: scrollWhenLoaded }

let hasEnded = $state(false)
let resumedAt = 0

connection.onSignedOut = (sentAt) => {
  if (!session.account) location.replace(signInPath())
  else if (sentAt > resumedAt) hasEnded = true
}
onDestroy(() => (connection.onSignedOut = undefined))

function resume(): void {
  resumedAt = performance.now()
  hasEnded = false
}

showTimesIn(() => (page.params.projectEnv ? currentEnvironment()?.timeZone : undefined))

const loading = new Query(() => session.load())
connection.onShutOut = () => void loading.reload()
onDestroy(() => (connection.onShutOut = undefined))

const hasEnvironments = $derived(session.environments.length > 0)
setAttention(
  new Query(async () => (hasEnvironments ? (await api.attention.list.query()).data : []), {
    every: () => 10_000,
  }),
)
const destination = $derived(destinationOf(page.route.id))

let main = $state<HTMLElement>()
</script>

{#if session.account}
  {@const { team, teams, hasSecondFactor } = session.account}
  <button
    type="button"
    class="bg-raised fixed top-2 left-2 z-50 rounded-md border px-3 py-2 not-focus:sr-only"
    onclick={() => main?.focus()}
  >
    Skip to content
  </button>
  <div class="min-h-dvh lg:flex">
    <Sidebar account={session.account} />
    <main bind:this={main} tabindex="-1" class="min-w-0 grow outline-none">
      {#if team?.requireSecondFactor && !hasSecondFactor && page.route.id !== '/(app)/settings/account'}
        <SecondFactorRequired {team} {teams} />
      {:else}
        <Needs permission={destination && (destination.needs ?? 'read')}>{@render children()}</Needs>
      {/if}
    </main>
  </div>
  {#if hasEnded}
    <SessionEnded email={session.account.user.email} {resume} />
  {/if}
{:else if loading.failure && loading.failure.status !== 401}
  <main class="pt-[20dvh]"><Loaded query={loading}>Signed in.</Loaded></main>
{:else}
  <div
    role="progressbar"
    aria-label="Loading"
    aria-busy="true"
    class="bg-surface h-14 max-lg:border-b lg:h-dvh lg:w-56 lg:border-r"
  ></div>
{/if}
