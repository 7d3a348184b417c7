<script lang="ts">
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { showSecret } from './webhook.ts'

const GRACES = [
  { value: '0', label: 'No longer' },
  { value: '3600', label: 'For 1 hour' },
  { value: '86400', label: 'For 1 day' },
  { value: '604800', label: 'For 7 days' },
]

let { webhookId }: { webhookId: string } = $props()

let grace = $state('86400')

async function submit(): Promise<void> {
  const { secret } = await api.webhook.rotateSecret.mutate({ webhookId, graceSeconds: Number(grace) })
  showSecret('Secret rotated', secret)
}
</script>

<FormDialog
  title="Rotate the webhook's secret"
  description="While both secrets sign, your receiver can switch without missing a delivery."
  action="Rotate secret"
  {submit}
>
  <Field name="graceSeconds" label="The old secret also signs" options={GRACES} bind:value={grace} />
</FormDialog>
