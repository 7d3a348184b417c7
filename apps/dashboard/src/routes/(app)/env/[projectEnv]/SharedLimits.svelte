<script lang="ts">
import { api } from '$lib/api.ts'
import { Card, Query } from '$lib/kit/index.ts'
import LimitUse from '$lib/limits/LimitUse.svelte'
import { windowsInForce } from '$lib/limits/windows.ts'
import { useScope } from '$lib/shell/environment.ts'

let { refreshMs }: { refreshMs: number } = $props()

const { projectEnv } = useScope()
const environment = new Query(() => api.environment.get.query({ projectEnv }), { every: () => refreshMs })
const limits = $derived(environment.data ? windowsInForce(environment.data.rateLimits) : [])
</script>

{#if limits.length > 0}
  <Card title="Shared limits" description="For all of this environment's clients together.">
    <LimitUse {limits} />
  </Card>
{/if}
