<script lang="ts">
import type { PageProps } from './$types'
import ClientPage from './ClientPage.svelte'

let { params }: PageProps = $props()

const clientId = $derived(params.clientId)
</script>

<!-- Keyed, so that one client's buttons never act on the next while it loads. -->
{#key clientId}
  <ClientPage {clientId} />
{/key}
