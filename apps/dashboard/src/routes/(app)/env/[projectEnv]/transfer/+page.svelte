<script lang="ts">
import { Page } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import Export from './Export.svelte'
import Import from './Import.svelte'
</script>

<Page
  title="Import & export"
  description="Bring keys from another system, and take your clients and usage anywhere."
>
  {#if session.can('write')}
    <Import />
  {/if}
  <Export />
</Page>
