<script lang="ts">
import BookOpen from '@lucide/svelte/icons/book-open'
import CircleUserRound from '@lucide/svelte/icons/circle-user-round'
import LogOut from '@lucide/svelte/icons/log-out'
import Menu from '$lib/kit/Menu.svelte'
import Brand from '$lib/portal/Brand.svelte'
import { toFailure } from '$lib/state/failure.ts'
import { activeTheme, themeItems } from '$lib/state/theme.ts'
import { toasts } from '$lib/state/toasts.svelte.ts'
import { type Me, visit } from './visit.svelte.ts'

let { branding }: { branding: Me['branding'] } = $props()

const ITEM =
  'text-muted hover:bg-wash hover:text-ink flex h-9 shrink-0 items-center gap-1.5 rounded-md px-2.5 font-medium'

const signOut = (): Promise<void> =>
  visit.signOut().catch((error) => {
    if (visit.me) toasts.show(`You are still signed in. ${toFailure(error).message}`, 'bad')
  })
</script>

<header class="bg-surface border-t-brand border-t-3 border-b">
  <div class="mx-auto flex h-14 max-w-5xl items-center gap-1 pr-2 pl-4 sm:pr-4 sm:pl-6">
    <div class="min-w-0 grow"><Brand name={branding.name} logo={branding.logo} theme={activeTheme()} /></div>
    {#if branding.docsUrl}
      <a href={branding.docsUrl} target="_blank" rel="noreferrer" class={ITEM}><BookOpen size={15} />Docs</a>
    {/if}
    {#if visit.me}
      <Menu
        label="Account"
        align="end"
        class={ITEM}
        groups={[themeItems(), [{ label: 'Sign out', icon: LogOut, run: signOut }]]}
      >
        <CircleUserRound size={16} /><span class="max-sm:hidden">Account</span>
      </Menu>
    {/if}
  </div>
</header>
