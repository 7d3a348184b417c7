<script lang="ts">
import ClientPage from './ClientPage.svelte'
import type { PageProps } from './$types'

let { params }: PageProps = $props()

const clientId = $derived(params.clientId)
</script>

<!-- Keyed, so that one client's buttons never act on the next while it loads. -->
{#key clientId}
  <ClientPage {clientId} />
{/key}
