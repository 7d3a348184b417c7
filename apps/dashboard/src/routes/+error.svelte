<script lang="ts">
import { page } from '$app/state'
import { Button } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
</script>

{#if page.status === 404}
  <Solo title="Page not found" description="Nothing is at this address.">
    <Button variant="primary" href="/">Go to the dashboard</Button>
  </Solo>
{:else}
  <Solo title="This page could not be shown" description={page.error?.message}>
    <Button variant="primary" onclick={() => location.reload()}>Reload</Button>
  </Solo>
{/if}
