<script lang="ts">
import BookOpen from '@lucide/svelte/icons/book-open'
import MenuIcon from '@lucide/svelte/icons/menu'
import Rocket from '@lucide/svelte/icons/rocket'
import X from '@lucide/svelte/icons/x'
import { afterNavigate } from '$app/navigation'
import { page } from '$app/state'
import { Button } from '../kit/index.ts'
import SearchButton from '../search/SearchButton.svelte'
import AccountMenu from './AccountMenu.svelte'
import EnvironmentSwitcher from './EnvironmentSwitcher.svelte'
import { currentEnvironment, environmentPath } from './environment.ts'
import Logo from './Logo.svelte'
import { type Destination, destinationOf, ENVIRONMENT_PAGES, TEAM_PAGES } from './navigation.ts'
import { type Account, session } from './session.svelte.ts'

const GUIDE: Destination = { label: 'Get started', path: '/start', icon: Rocket, needs: 'write' }
const LINK = 'flex h-8 shrink-0 items-center gap-2.5 rounded-md px-2 font-medium hover:bg-wash hover:text-ink'

let { account }: { account: Account } = $props()

/** At phone width the navigation folds away behind a button. */
let unfolded = $state(false)
afterNavigate(() => (unfolded = false))

const environment = $derived(currentEnvironment())
const active = $derived(page.route.id === '/(app)/start' ? GUIDE : destinationOf(page.route.id))
</script>

{#snippet links(destinations: Destination[], base: string)}
  {#each destinations.filter(({ needs }) => session.can(needs ?? 'read')) as destination (destination.path)}
    <a
      href={base + destination.path}
      aria-current={destination === active ? 'page' : undefined}
      class={[LINK, destination === active ? 'bg-wash text-ink' : 'text-muted']}
    >
      <destination.icon size={15} class={destination === active ? 'text-accent' : ''} />{destination.label}
    </a>
  {/each}
{/snippet}

<header
  class="bg-surface sticky top-0 z-30 flex max-h-dvh shrink-0 flex-col max-lg:border-b lg:h-dvh lg:w-56 lg:border-r"
>
  <div class="flex h-14 shrink-0 items-center gap-3 px-4 lg:px-5">
    <a href="/" class="rounded"><Logo /></a>
    <span class="text-muted grow truncate text-right text-xs lg:hidden">{page.params.projectEnv}</span>
    {#if account.team}
      <SearchButton />
    {/if}
    <Button
      icon={unfolded ? X : MenuIcon}
      class="lg:hidden"
      aria-label="Menu"
      aria-expanded={unfolded}
      onclick={() => (unfolded = !unfolded)}
    />
  </div>
  <nav
    aria-label="Main"
    class={['flex min-h-0 grow flex-col gap-px overflow-y-auto px-3 pt-1 pb-3', !unfolded && 'max-lg:hidden']}
  >
    {#if environment}
      <div class="mb-2"><EnvironmentSwitcher current={environment} /></div>
      {@render links(ENVIRONMENT_PAGES, environmentPath(environment.project_env))}
    {:else}
      {@render links([GUIDE], '')}
    {/if}
    {#if account.team}
      <p class="text-muted mt-4 mb-1 px-2 text-xs">Settings</p>
      {@render links(TEAM_PAGES, '')}
    {/if}
    <div class="min-h-4 grow"></div>
    {@render links(environment ? [GUIDE] : [], '')}
    <a href="/docs" target="_blank" rel="noopener" class={[LINK, 'text-muted']}
      ><BookOpen size={15} />API reference</a
    >
    <div class="mt-2 border-t pt-2"><AccountMenu {account} /></div>
  </nav>
</header>
