<script lang="ts">
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import type { Alert } from './words.ts'

const PAUSES = [
  { value: '1', label: '1 hour' },
  { value: '24', label: '1 day' },
  { value: '720', label: '30 days' },
  { value: '8760', label: '1 year' },
]

let { alert }: { alert: Alert } = $props()

let muteHours = $state('24')
</script>

<FormDialog
  title="Dismiss this alert"
  description="A block that its rule placed is lifted.{alert.rule === 'velocity'
    ? " This rate becomes the key's usual peak."
    : ''}"
  action="Dismiss alert"
  done="Alert dismissed"
  submit={() => api.fraudAlert.dismiss.mutate({ alertId: alert.id, muteHours: Number(muteHours) })}
>
  <Field
    name="muteHours"
    label="Mute for"
    hint="For this long, the rule raises no alert about this {alert.key ? 'key' : 'address'}."
    options={PAUSES}
    bind:value={muteHours}
  />
</FormDialog>
