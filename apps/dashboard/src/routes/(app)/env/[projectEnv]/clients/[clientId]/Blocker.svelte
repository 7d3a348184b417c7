<script lang="ts">
import { REASON_STATUS } from '@apikee/protocol/reasons'
import type { Outputs } from '$lib/api.ts'
import { formatCount } from '$lib/format/numbers.ts'
import { Notice, Time } from '$lib/kit/index.ts'
import SpentLimit from '$lib/limits/SpentLimit.svelte'
import { sharedLimitsPath, useScope } from '$lib/shell/environment.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'
import { describeKey, remedyFor } from './remedies.ts'

let { blocker }: { blocker: Outputs['client']['refusals']['now'][number] } = $props()

const { projectEnv, href } = useScope()

const { reason, key, limit, balance, until } = $derived(blocker)
const status = $derived(REASON_STATUS[reason])
</script>

<Notice tone="warn">
  {#if limit}
    Requests {key ? `with the key ${describeKey(key)}` : ''}
    {limit.routes ? `to ${limit.routes.join(', ')}` : ''} get {status}.
    <SpentLimit quota={{ ...limit, resetAt: limit.resetsAt }} isBucket={limit.burst !== undefined} />
  {:else if balance !== undefined}
    Requests get {status}: the balance is {formatCount(balance)}.
  {:else if key && reason === 'FRAUD_SUSPECTED'}
    Requests with the key {describeKey(key)} get {status}: it is blocked until
    <Time at={until} format="minute" />.
  {:else if key}
    Requests get {status}: no key is active. The newest, {describeKey(key)}, is
    {REFUSALS[reason].label.toLowerCase()}.
  {:else}
    Requests get {status}: the client is {reason === 'CLIENT_SUSPENDED' ? 'suspended' : 'inactive'}.
  {/if}
  {remedyFor(reason, limit?.owner)}
  {#if reason === 'FRAUD_SUSPECTED'}
    <a class="underline" href={href('/fraud/blocks')}>See blocks</a>
  {:else if limit?.owner === 'environment' && session.can('write')}
    <a class="underline" href={sharedLimitsPath(projectEnv)}>Edit the environment</a>
  {/if}
</Notice>
