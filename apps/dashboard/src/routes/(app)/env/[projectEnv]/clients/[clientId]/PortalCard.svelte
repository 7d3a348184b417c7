<script lang="ts">
import ExternalLink from '@lucide/svelte/icons/external-link'
import Link from '@lucide/svelte/icons/link'
import { api } from '$lib/api.ts'
import { Button, Card, confirmAction, dialogs, toasts } from '$lib/kit/index.ts'
import { session } from '$lib/shell/session.svelte.ts'
import { toFailure } from '$lib/state/failure.ts'
import PortalLinkDialog from './PortalLinkDialog.svelte'

let { clientId, clientName }: { clientId: string; clientName: string } = $props()

async function preview(): Promise<void> {
  // Browsers allow a new tab only straight after the click, so it opens before the link is made.
  const tab = window.open()
  if (tab) tab.opener = null
  try {
    const { url } = await api.client.portalPreview.mutate({ clientId })
    if (tab) tab.location.href = url
    else location.assign(url)
  } catch (error) {
    tab?.close()
    toasts.show(toFailure(error).message, 'bad')
  }
}

function endSessions(): void {
  confirmAction({
    title: `Sign ${clientName} out of the portal?`,
    consequence:
      'Its open sessions end now, and links that are not used yet stop working. Its keys are not affected.',
    action: 'End sessions',
    run: () => api.client.endPortalSessions.mutate({ clientId }),
    done: 'Portal sessions ended',
  })
}
</script>

<Card title="Portal" description="Where this customer sees their own keys, limits and usage.">
  <div class="flex flex-wrap gap-2">
    <Button icon={ExternalLink} onclick={preview}>Preview portal</Button>
    {#if session.can('write')}
      <Button icon={Link} onclick={() => dialogs.open(PortalLinkDialog, { clientId, clientName })}
        >Get a link</Button
      >
      <Button variant="ghost" onclick={endSessions}>End sessions</Button>
    {/if}
  </div>
</Card>
