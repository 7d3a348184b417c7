<script lang="ts">
import type { Snippet } from 'svelte'
import { page } from '$app/state'
import { Page } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'

const SECTIONS = [
  { label: 'Alerts', path: '/fraud' },
  { label: 'Rules', path: '/fraud/rules' },
  { label: 'Blocks', path: '/fraud/blocks' },
  { label: 'Block lists', path: '/fraud/lists' },
]

let { children }: { children: Snippet } = $props()

const { href } = useScope()
</script>

<Page title="Fraud" description="Leaked keys, bursts and guessing, seen across all nodes.">
  <nav aria-label="Fraud" class="flex gap-5 border-b">
    {#each SECTIONS as { label, path } (path)}
      <a
        href={href(path)}
        aria-current={page.route.id?.endsWith(path) ? 'page' : undefined}
        class="text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink -mb-px border-b-2 border-transparent py-2 font-medium"
        >{label}</a
      >
    {/each}
  </nav>
  {@render children()}
</Page>
