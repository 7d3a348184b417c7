<script lang="ts">
import type { PageProps } from './$types'
import WebhookPage from './WebhookPage.svelte'

let { params }: PageProps = $props()

const webhookId = $derived(params.webhookId)
</script>

<!-- Keyed, so that one webhook's buttons never act on the next while it loads. -->
{#key webhookId}
  <WebhookPage {webhookId} />
{/key}
