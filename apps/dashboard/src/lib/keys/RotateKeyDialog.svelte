<script lang="ts">
import { untrack } from 'svelte'
import { api } from '../api.ts'
import { clientLabel } from '../clients/label.ts'
import { formatTime } from '../format/times.ts'
import { Field, FormDialog } from '../kit/index.ts'
import ExpiryField from './ExpiryField.svelte'
import { readExpiry, sameLifetime } from './expiry.ts'
import { type Key, keyName, showNewKey } from './key.ts'

const GRACE_HOURS = [
  { value: '0', label: 'None: revoke it now' },
  { value: '1', label: '1 hour' },
  { value: '24', label: '24 hours' },
  { value: '168', label: '7 days' },
  { value: '720', label: '30 days' },
]

let { key }: { key: Key } = $props()

let graceHours = $state('24')
const offer = untrack(() => sameLifetime(key))
let expiry = $state({ choice: offer?.value ?? untrack(() => (key.expiresAt ? '90' : 'keep')), date: '' })

async function submit(): Promise<void> {
  const rotated = await api.key.rotate.mutate({
    keyId: key.id,
    clientId: key.clientId,
    graceSeconds: Number(graceHours) * 3600,
    expiresAt: readExpiry(expiry),
  })
  const { revokedAt, expiresAt } = rotated.previous
  showNewKey(
    rotated,
    revokedAt || !expiresAt
      ? 'The old key is revoked.'
      : `The old key expires on ${formatTime(expiresAt, 'minute')}.`,
  )
}
</script>

<FormDialog
  title="Rotate {keyName(key)}?"
  description="This issues {clientLabel(
    key,
  )} a new key with the same scopes. Calls with the old key are refused once the grace period ends."
  action="Rotate key"
  danger={graceHours === '0'}
  {submit}
>
  <Field
    name="graceSeconds"
    label="Grace period"
    options={GRACE_HOURS}
    hint="Never past the old key's own expiry."
    bind:value={graceHours}
  />
  <ExpiryField label="The new key expires" current={key.expiresAt} {offer} bind:expiry />
</FormDialog>
