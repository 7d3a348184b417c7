<script lang="ts">
import { api } from '$lib/api.ts'
import { Card, Query } from '$lib/kit/index.ts'
import LimitUse from '$lib/limits/LimitUse.svelte'
import { hasLimit } from '$lib/limits/limits.ts'
import { useScope } from '$lib/shell/environment.ts'

let { refreshMs }: { refreshMs: number } = $props()

const { projectEnv } = useScope()
const environment = new Query(() => api.environment.get.query({ projectEnv }), { every: () => refreshMs })
</script>

{#if environment.data && hasLimit(environment.data.rateLimits)}
  <Card title="Shared limits" description="For all of this environment's clients together.">
    <LimitUse use={environment.data.rateLimits} />
  </Card>
{/if}
