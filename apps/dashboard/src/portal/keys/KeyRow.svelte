<script lang="ts">
import { formatCount } from '$lib/format/numbers.ts'
import { DAY } from '$lib/format/times.ts'
import { capitalize } from '$lib/format/words.ts'
import Badge from '$lib/kit/Badge.svelte'
import { confirmAction } from '$lib/kit/confirm.ts'
import RowMenu from '$lib/kit/RowMenu.svelte'
import Time from '$lib/kit/Time.svelte'
import type { Tone } from '$lib/kit/types.ts'
import { now } from '$lib/state/clock.ts'
import { dialogs } from '$lib/state/dialogs.svelte.ts'
import Limits from '../allowance/Limits.svelte'
import { api } from '../api.ts'
import type { Me } from '../visit.svelte.ts'
import { type Key, keyName } from './key.ts'
import RenameDialog from './RenameDialog.svelte'
import RotateDialog from './RotateDialog.svelte'

let { key, me }: { key: Key; me: Me } = $props()

const SOON = 14 * DAY

const isOver = $derived(key.status === 'revoked' || key.status === 'expired')
const isActiveClient = $derived(me.client.status === 'active')

const badge = $derived.by((): { label: string; tone: Tone } => {
  if (isOver) return { label: capitalize(key.status), tone: 'neutral' }
  if (key.status === 'disabled') return { label: 'Disabled', tone: 'bad' }
  if (!isActiveClient) return { label: 'On hold', tone: 'bad' }
  if (key.status === 'scheduled') return { label: 'Starts later', tone: 'neutral' }
  if (key.replacedBy) return { label: 'Replaced, still works', tone: 'warn' }
  if (key.expiresAt && Date.parse(key.expiresAt) < now() + SOON)
    return { label: 'Expires soon', tone: 'warn' }
  return { label: 'Active', tone: 'good' }
})

const date = $derived.by(() => {
  if (key.revokedAt) return { label: 'Revoked', at: key.revokedAt }
  if (key.status === 'scheduled') return { label: 'Starts', at: key.notBefore }
  return { label: isOver ? 'Expired' : 'Expires', at: key.expiresAt }
})

function revoke(): void {
  const keyId = key.id
  confirmAction({
    title: `Revoke ${keyName(key)}?`,
    consequence: 'Every request with this key is refused from now on. This cannot be undone.',
    action: 'Revoke key',
    run: () => api.revokeKey.mutate({ keyId }),
    done: 'Key revoked',
  })
}
</script>

<li
  class="grid grid-cols-[minmax(0,1fr)_1.75rem] items-center gap-x-4 gap-y-2 px-4 py-3 md:grid-cols-[minmax(0,1fr)_24rem_1.75rem]"
>
  <div>
    <p class="flex flex-wrap items-center gap-x-2 gap-y-0.5">
      <span class={['min-w-0 font-medium wrap-anywhere', isOver && 'text-muted']}
        ><bdi>{key.name ?? 'Unnamed'}</bdi></span
      >
      <code class="text-muted">…{key.keySuffix}</code>
      <Badge tone={badge.tone}>{badge.label}</Badge>
    </p>
    <p class="text-muted mt-0.5 text-xs wrap-anywhere">
      {key.scopes.includes('*') ? 'Full access' : `Scopes: ${key.scopes.join(', ') || 'none'}`}
    </p>
  </div>
  <dl class="grid grid-cols-[2fr_2fr_3fr] gap-3 max-md:col-span-full max-md:row-start-2">
    <div>
      <dt class="text-muted text-xs">Requests</dt>
      <dd class="tabular-nums">{formatCount(key.requestCount)}</dd>
    </div>
    <div>
      <dt class="text-muted text-xs">Last used</dt>
      <dd><Time at={key.lastUsedAt} /></dd>
    </div>
    <div>
      <dt class="text-muted text-xs">{date.label}</dt>
      <dd><Time at={date.at} /></dd>
    </div>
  </dl>
  <div>
    {#if me.manageKeys && !isOver}
      <RowMenu
        name={keyName(key)}
        items={[
          isActiveClient && { label: 'Rename', run: () => dialogs.open(RenameDialog, { key }) },
          isActiveClient &&
            !key.replacedBy && { label: 'Rotate', run: () => dialogs.open(RotateDialog, { key }) },
          { label: 'Revoke', danger: true, run: revoke },
        ]}
      />
    {/if}
  </div>
  {#if key.limits.length > 0 && !isOver}
    <div class="bg-canvas col-span-full rounded-md border p-3">
      <p class="text-muted mb-2 text-xs">This key has limits of its own, as well as your account's.</p>
      <Limits limits={key.limits} />
    </div>
  {/if}
</li>
