<script lang="ts">
import RefreshCw from '@lucide/svelte/icons/refresh-cw'
import { formatMs } from '$lib/format/numbers.ts'
import { capitalize } from '$lib/format/words.ts'
import { Badge, Button, Code, Detail, Dialog, Time } from '$lib/kit/index.ts'
import { type Delivery, describeAttempt, redeliver, STATUS_TONES } from './delivery.ts'

/** A function, so that the sheet follows the list as it reloads. */
let { current }: { current: () => Delivery } = $props()

const delivery = $derived(current())
</script>

<Dialog title={delivery.type} sheet>
  <dl class="mb-3 divide-y">
    <Detail label="Status"
      ><Badge tone={STATUS_TONES[delivery.status]}>{capitalize(delivery.status)}</Badge></Detail
    >
    <Detail label="Time"><Time at={delivery.at} format="full" /></Detail>
    {#if delivery.nextAttemptAt}
      <Detail label="Next attempt"><Time at={delivery.nextAttemptAt} format="full" /></Detail>
    {/if}
    <Detail label="Delivery id" value={delivery.id} copy />
  </dl>
  <Code label="Payload" code={JSON.stringify(delivery.payload, null, 2)} />
  <div class="mt-5 flex items-center justify-between">
    <h3 class="font-semibold">Attempts</h3>
    <Button icon={RefreshCw} onclick={() => redeliver(delivery)}>Redeliver</Button>
  </div>
  <ol class="divide-y">
    {#each delivery.attempts as attempt}
      <li class="py-2.5 wrap-anywhere">
        <p class={[attempt.error && 'text-bad']}>{describeAttempt(attempt)}</p>
        <p class="text-muted text-xs">
          <Time at={attempt.at} format="second" /> · {formatMs(attempt.durationMs)}
        </p>
        {#if attempt.responseBody}
          <code class="bg-canvas mt-1.5 block rounded-md border px-2 py-1">{attempt.responseBody}</code>
        {/if}
      </li>
    {:else}
      <li class="text-muted py-2.5">None yet.</li>
    {/each}
  </ol>
</Dialog>
