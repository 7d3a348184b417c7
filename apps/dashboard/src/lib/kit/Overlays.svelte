<script lang="ts">
import CircleAlert from '@lucide/svelte/icons/circle-alert'
import CircleCheck from '@lucide/svelte/icons/circle-check'
import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
import X from '@lucide/svelte/icons/x'
import { dialogs } from '../state/dialogs.svelte.ts'
import { toasts } from '../state/toasts.svelte.ts'
import Button from './Button.svelte'
</script>

<!-- Unlike an if block, this keeps a dialog's props readable after it has closed. -->
{#each dialogs.current ? [dialogs.current] : [] as dialog (dialog)}
  <dialog.component {...dialog.props} />
{/each}

<div role="status" class="pointer-events-none fixed inset-x-4 bottom-4 z-50 flex flex-col items-center gap-2">
  {#each toasts.list as toast (toast.id)}
    <div
      class="bg-raised pointer-events-auto flex max-w-md items-center gap-2 rounded-lg border py-1.5 pr-1.5 pl-3 shadow-lg"
    >
      {#if toast.tone === 'good'}
        <CircleCheck size={16} class="text-good shrink-0" />
      {:else if toast.tone === 'warn'}
        <TriangleAlert size={16} class="text-warn shrink-0" />
      {:else}
        <CircleAlert size={16} class="text-bad shrink-0" />
      {/if}
      <p class="min-w-0 wrap-anywhere">{toast.message}</p>
      <Button variant="ghost" icon={X} aria-label="Dismiss" onclick={() => toasts.dismiss(toast.id)} />
    </div>
  {/each}
</div>
