<script lang="ts">
import type { LimitOwner, Period } from '@apikee/protocol/messages'
import { capitalize } from '../format/words.ts'
import { Time } from '../kit/index.ts'
import { now } from '../state/clock.ts'
import { describeSize, WHOSE } from './limits.ts'

interface Props {
  quota: { name: string; owner: LimitOwner; window: Period; limit: number; resetAt: string | number | null }
  /** `resetAt` is when it is full, and it has room before that. */
  isBucket?: boolean
}

let { quota, isBucket }: Props = $props()

const at = $derived(quota.resetAt === null ? undefined : new Date(quota.resetAt).toISOString())
const format = $derived(isBucket || quota.window === 'second' ? 'second' : 'minute')
</script>

{capitalize(WHOSE[quota.owner])} limit <strong class="font-semibold">{quota.name}</strong>
({describeSize({ limit: quota.limit, per: quota.window })})
{#if quota.limit === 0}
  admits nothing.
{:else if quota.window === 'total' || !at}
  has no room, and never resets.
{:else if Date.parse(at) <= now()}
  had no room. It reopened on <Time {at} {format} />.
{:else}
  has no room. It {isBucket ? 'refills evenly, and is whole again' : 'reopens'} <Time {at} />, on
  <Time {at} {format} />.
{/if}
