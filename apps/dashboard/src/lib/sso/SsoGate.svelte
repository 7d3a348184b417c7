<script lang="ts">
import type { Snippet } from 'svelte'
import { page } from '$app/state'
import { Notice } from '../kit/index.ts'
import { refusal } from './refusals.ts'

let { publicUrl, children }: { publicUrl: string; children: Snippet } = $props()

const there = $derived(publicUrl + page.url.pathname + page.url.search + page.url.hash)
</script>

<div class="flex flex-col gap-4">
  {#if refusal()}
    <div {@attach (notice) => notice.scrollIntoView({ block: 'center' })}>
      <Notice tone="bad">{refusal()}</Notice>
    </div>
  {/if}
  <!-- The provider sends the browser back to the public URL, which the cookies of another host name do not reach. -->
  {#if page.url.origin === publicUrl}
    {@render children()}
  {:else}
    <Notice>Single sign-on works at <a class="underline" href={there}>{publicUrl}</a>.</Notice>
  {/if}
</div>
