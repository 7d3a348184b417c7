<script lang="ts">
import { clientLabel } from '../clients/label.ts'
import { writeJsonObject } from '../format/input.ts'
import { formatCount } from '../format/numbers.ts'
import { capitalize } from '../format/words.ts'
import { Code, Detail, Time } from '../kit/index.ts'
import { environmentPath } from '../shell/environment.ts'
import { formatUnits } from '../usage/units.ts'
import KeyLimits from './KeyLimits.svelte'
import KeyStatus from './KeyStatus.svelte'
import type { Key } from './key.ts'

let { key }: { key: Key } = $props()

const base = $derived(environmentPath(key.project_env))
const metadata = $derived(writeJsonObject(key.metadata))
const times = $derived(
  Object.entries({
    Created: key.createdAt,
    Starts: key.notBefore,
    Revoked: key.revokedAt,
    'Blocked until': key.blockedUntil,
  }),
)
</script>

<dl class="mb-3 divide-y">
  <Detail label="Client"><a class="link" href="{base}/clients/{key.clientId}">{clientLabel(key)}</a></Detail>
  <Detail label="Key">{key.name} <code class="text-muted">{key.keyPrefix}…{key.keySuffix}</code></Detail>
  <Detail label="Status"><KeyStatus {key} /></Detail>
  <Detail label="Environment" value={key.project_env} />
  <Detail label="Scopes"><code>{key.scopes.join(', ') || 'none'}</code></Detail>
  {#each times.filter(([, at]) => at) as [label, at] (label)}
    <Detail {label}><Time {at} format="minute" /></Detail>
  {/each}
  <Detail label="Expires"><Time at={key.expiresAt} format="minute" /></Detail>
  <Detail label="Last used"><Time at={key.lastUsedAt} /></Detail>
  <Detail label="Requests"
    ><a class="link" href="{base}/logs?key={encodeURIComponent(key.id)}"
      >{formatCount(key.requestCount)}</a
    ></Detail
  >
  <Detail label="Units" value={formatUnits(key.units)} />
  <Detail label="Origin" value={capitalize(key.origin)} />
  <Detail label="ID" value={key.id} copy />
</dl>
{#if key.status !== 'revoked'}
  <KeyLimits {key} />
{/if}
{#if metadata}
  <Code label="Metadata" code={metadata} />
{/if}
