<script lang="ts">
import { api, type Inputs } from '../api.ts'
import { clientLabel } from '../clients/label.ts'
import { plural } from '../format/numbers.ts'
import { BulkDialog, Notice } from '../kit/index.ts'

interface Props {
  projectEnv: string
  filter: Inputs['key']['revokeMany']['filter']
  onDone(): void
}

let { projectEnv, filter, onDone }: Props = $props()
</script>

<BulkDialog
  title="Revoke keys"
  verb="Revoke"
  noun="key"
  done="revoked"
  unchanged="revoked already"
  run={(how) => api.key.revokeMany.mutate({ projectEnv, filter, ...how })}
  examples={({ sample }) =>
    sample.map((key) => `${key.name ?? 'Key'} …${key.keySuffix} of ${clientLabel(key)}`)}
  danger
  isFinal
  {onDone}
>
  {#snippet consequences({ count, clientCount })}
    {#if count > 0}
      <Notice tone="warn">
        This reaches {plural(clientCount, 'client')} in {projectEnv}. Calls with these keys are refused from
        now on, and that cannot be undone.
      </Notice>
    {/if}
  {/snippet}
</BulkDialog>
