<script lang="ts">
import { api } from '$lib/api.ts'
import type { Client, ClientSelection } from '$lib/clients/client.ts'
import { clientLabel } from '$lib/clients/label.ts'
import { plural } from '$lib/format/numbers.ts'
import { BulkDialog, Choices, Notice } from '$lib/kit/index.ts'

const CHANGES = {
  suspended: {
    verb: 'Suspend',
    done: 'suspended',
    hint: 'For customers whom you expect back. Callers get 403 with CLIENT_SUSPENDED.',
  },
  inactive: {
    verb: 'Deactivate',
    done: 'deactivated',
    hint: 'For those who have left. Callers get 403 with CLIENT_INACTIVE.',
  },
  active: { verb: 'Activate', done: 'activated', hint: 'Their keys work again.' },
}

let { projectEnv, filter, onDone, initial }: ClientSelection & { initial: Client['status'] } = $props()

let status = $derived(initial)

const options = Object.entries(CHANGES).map(([value, { verb, hint }]) => ({
  value: value as Client['status'],
  label: verb,
  hint,
}))
</script>

<BulkDialog
  title="Change status"
  verb={CHANGES[status].verb}
  noun="client"
  done={CHANGES[status].done}
  unchanged="{status} already"
  run={(how) => api.client.updateMany.mutate({ projectEnv, filter, status, ...how })}
  examples={({ sample }) => sample.map(clientLabel)}
  danger={status !== 'active'}
  {onDone}
>
  <Choices label="Change" {options} bind:value={status} />
  {#snippet consequences({ withoutLimits })}
    {#if withoutLimits > 0}
      <Notice tone="warn"
        >{plural(withoutLimits, 'client')} will be active with no template and no limits.</Notice
      >
    {/if}
  {/snippet}
</BulkDialog>
