<script lang="ts">
import { formatTime } from '$lib/format/times.ts'
import Dialog from '$lib/kit/Dialog.svelte'
import Field from '$lib/kit/Field.svelte'
import FormDialog from '$lib/kit/FormDialog.svelte'
import Notice from '$lib/kit/Notice.svelte'
import { api } from '../api.ts'
import { type Key, keyName, showNewKey } from './key.ts'

const GRACE_HOURS = [
  { value: '0', label: 'Now' },
  { value: '1', label: 'In 1 hour' },
  { value: '24', label: 'In 24 hours' },
  { value: '168', label: 'In 7 days' },
  { value: '720', label: 'In 30 days' },
]

let { key }: { key: Key } = $props()

let graceHours = $state('24')

async function submit(): Promise<void> {
  const { rawKey, previous } = await api.rotateKey.mutate({
    keyId: key.id,
    graceSeconds: Number(graceHours) * 3600,
  })
  showNewKey(
    rawKey,
    previous.revokedAt || !previous.expiresAt
      ? 'The old key is revoked.'
      : `The old key works until ${formatTime(previous.expiresAt, 'full')}.`,
  )
}
</script>

{#if key.cannotRotate}
  <Dialog title="{keyName(key)} cannot be rotated" description={key.cannotRotate}>
    <p>If it has leaked, you can still revoke it.</p>
  </Dialog>
{:else}
  <FormDialog
    title="Rotate {keyName(key)}?"
    description="You get a new key with the same name, scopes and limits."
    action="Rotate key"
    danger={graceHours === '0'}
    {submit}
  >
    <Field
      name="graceSeconds"
      label="The old key stops working"
      options={GRACE_HOURS}
      hint="Leave time to switch your apps over. If the key has leaked, choose Now."
      bind:value={graceHours}
    />
    {#if key.expiresAt}
      <Notice
        >Rotating does not extend it: neither key works after {formatTime(key.expiresAt, 'full')}.</Notice
      >
    {/if}
  </FormDialog>
{/if}
