<script lang="ts">
import BookOpen from '@lucide/svelte/icons/book-open'
import LayoutGrid from '@lucide/svelte/icons/layout-grid'
import MenuIcon from '@lucide/svelte/icons/menu'
import Rocket from '@lucide/svelte/icons/rocket'
import X from '@lucide/svelte/icons/x'
import { afterNavigate } from '$app/navigation'
import { page } from '$app/state'
import { countOf, getAttention, PAGE_OF } from '../attention/attention.ts'
import { formatCompact } from '../format/numbers.ts'
import { localZone, shownZone } from '../format/times.ts'
import { Badge, Button } from '../kit/index.ts'
import SearchButton from '../search/SearchButton.svelte'
import AccountMenu from './AccountMenu.svelte'
import EnvironmentSwitcher from './EnvironmentSwitcher.svelte'
import { currentEnvironment, environmentPath } from './environment.ts'
import Logo from './Logo.svelte'
import { type Destination, destinationOf, ENVIRONMENT_PAGES, TEAM_PAGES } from './navigation.ts'
import { type Account, session } from './session.svelte.ts'

const GUIDE: Destination = { label: 'Get started', path: '/start', icon: Rocket, needs: 'write' }
const TEAM: Destination = { label: 'Team overview', path: '/overview', icon: LayoutGrid }
const LINK = 'flex h-8 shrink-0 items-center gap-2.5 rounded-md px-2 font-medium hover:bg-wash hover:text-ink'

let { account }: { account: Account } = $props()

/** At phone width the navigation folds away behind a button. */
let unfolded = $state(false)
afterNavigate(() => (unfolded = false))

const environment = $derived(currentEnvironment())
const active = $derived(
  [GUIDE, TEAM].find(({ path }) => page.route.id === `/(app)${path}`) ?? destinationOf(page.route.id),
)

const attention = getAttention()
const total = $derived(countOf(attention.data ?? []))
const id = $props.id()

function waitingAt(destination: Destination): number {
  if (destination === TEAM) return total
  const own = attention.data?.filter((item) => item.project_env === environment?.project_env) ?? []
  return countOf(own.filter(({ kind }) => PAGE_OF[kind] === destination.path))
}
</script>

{#snippet count(waiting: number)}
  <Badge tone="bad">{formatCompact(waiting)}<span class="sr-only">&nbsp;in need of attention</span></Badge>
{/snippet}

{#snippet links(destinations: Destination[], base: string)}
  {#each destinations.filter(({ needs }) => session.can(needs ?? 'read')) as destination (destination.path)}
    {@const waiting = waitingAt(destination)}
    <a
      href={base + destination.path}
      aria-describedby={waiting > 0 ? id + destination.path : undefined}
      aria-current={destination === active ? 'page' : undefined}
      class={[LINK, destination === active ? 'bg-wash text-ink' : 'text-muted']}
    >
      <destination.icon size={15} class={destination === active ? 'text-accent' : ''} />{destination.label}
      {#if waiting > 0}
        <span id={id + destination.path} aria-hidden="true" class="ml-auto">{@render count(waiting)}</span>
      {/if}
    </a>
  {/each}
{/snippet}

<header
  class="bg-surface sticky top-0 z-30 flex max-h-dvh shrink-0 flex-col max-lg:border-b lg:h-dvh lg:w-56 lg:border-r"
>
  <div class="flex h-14 shrink-0 items-center gap-3 px-4 lg:px-5">
    <a href="/" class="rounded"><Logo /></a>
    <span class="text-muted grow truncate text-right text-xs lg:hidden">{page.params.projectEnv}</span>
    {#if total > 0 && !unfolded}
      <a href={TEAM.path} class="rounded lg:hidden">{@render count(total)}</a>
    {/if}
    {#if session.can('read')}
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
      {@render links([TEAM], '')}
      <div class="my-2"><EnvironmentSwitcher current={environment} /></div>
      {@render links(ENVIRONMENT_PAGES, environmentPath(environment.project_env))}
      {#if shownZone() !== localZone}
        <p class="text-muted mt-1 px-2 text-xs wrap-anywhere">Times are in {shownZone()}</p>
      {/if}
    {:else}
      {@render links([GUIDE], '')}
    {/if}
    {#if session.can('read')}
      <p class="text-muted mt-4 mb-1 px-2 text-xs">Settings</p>
      {@render links(TEAM_PAGES, '')}
    {/if}
    <div class="min-h-4 grow"></div>
    {@render links(environment ? [GUIDE] : [], '')}
    <a href="/docs" target="_blank" rel="noopener" class={[LINK, 'text-muted']}
      ><BookOpen size={15} />API reference</a
    >
    <div class="bg-surface sticky -bottom-3 mt-2 -mb-3 border-t pt-2 pb-3"><AccountMenu {account} /></div>
  </nav>
</header>
