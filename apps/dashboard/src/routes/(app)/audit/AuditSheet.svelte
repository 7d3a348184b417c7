<script lang="ts">
import type { Outputs } from '$lib/api.ts'
import { writeJsonObject } from '$lib/format/input.ts'
import { Code, Detail, Dialog, Time } from '$lib/kit/index.ts'
import { describeAction } from './words.ts'

const ACTOR_KINDS = {
  user: 'User',
  credential: 'Server key',
  system: 'Platform',
  anonymous: 'Anonymous',
  customer: 'Customer',
}

let { entry }: { entry: Outputs['audit']['list']['data'][number] } = $props()

const details = $derived(writeJsonObject(entry.details))
</script>

<Dialog title={describeAction(entry.action)} sheet>
  <dl class="mb-3 divide-y">
    <Detail label="Time"><Time at={entry.at} format="full" /></Detail>
    <Detail label={ACTOR_KINDS[entry.actor.kind]} value={entry.actor.label} />
    <Detail label="Target" value={entry.target} />
    <Detail label="Operation"><code>{entry.action}</code></Detail>
  </dl>
  {#if details}
    <Code label="Details" code={details} />
  {/if}
</Dialog>
