<script lang="ts">
import ArrowLeft from '@lucide/svelte/icons/arrow-left'
import Notice from '$lib/kit/Notice.svelte'
import { Query } from '$lib/state/query.svelte.ts'
import Allowance from './allowance/Allowance.svelte'
import { REFRESH } from './api.ts'
import Keys from './keys/Keys.svelte'
import Refusals from './usage/Refusals.svelte'
import Usage from './usage/Usage.svelte'
import { type Me, visit } from './visit.svelte.ts'

let { me }: { me: Me } = $props()

// The owner may suspend the client, or lift that, while the page is open.
new Query(() => visit.refresh(), REFRESH)
</script>

<div class="flex flex-col gap-5 pt-6 sm:pt-8">
  <div>
    {#if me.returnUrl}
      <a
        href={me.returnUrl}
        class="text-accent mb-2 inline-flex max-w-full items-center gap-1 py-0.5 font-medium hover:underline"
      >
        <ArrowLeft size={14} class="shrink-0" /><span class="truncate"
          >Back to {new URL(me.returnUrl).hostname}</span
        >
      </a>
    {/if}
    <h1 class="text-2xl font-semibold tracking-tight wrap-anywhere">{me.client.name}</h1>
    <p class="text-muted mt-0.5">Your API keys, limits and usage</p>
  </div>
  {#if me.preview}
    <Notice>This is a preview of what the customer sees. Nothing can be changed in it.</Notice>
  {/if}
  {#if me.client.status !== 'active'}
    <Notice tone="bad">
      <strong class="font-semibold"
        >Your account is {me.client.status}, so the API refuses all of your keys.</strong
      >
      Contact {me.branding.name} to restore it. You can still see your usage{me.manageKeys
        ? ' and revoke keys'
        : ''}.
    </Notice>
  {/if}
  {#if visit.isAway}
    <div role="status" class="sticky top-2 z-10 rounded-md shadow-md">
      <Notice tone="warn"
        >The portal cannot be reached, so this page may be out of date. It keeps trying.</Notice
      >
    </div>
  {/if}
  <Keys {me} />
  <Allowance />
  <Usage {me} />
  <Refusals />
  <p class="text-muted text-center text-xs">Days and times follow the time zone {me.timeZone}.</p>
</div>
