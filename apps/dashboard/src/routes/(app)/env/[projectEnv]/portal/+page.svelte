<script lang="ts">
import { api } from '$lib/api.ts'
import { Card, Code, Loaded, Page, Query } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'
import Branding from './Branding.svelte'

const SAMPLE = `app.get('/account/api-keys', signedIn, async (req, res) => {
  const { url } = await apikee.portalLink(req.user.tenant, {
    manageKeys: true,
    returnUrl: 'https://example.com/account',
  })
  res.redirect(303, url)
})`

const { projectEnv, href } = useScope()

const branding = new Query(() => api.portalBranding.get.query({ projectEnv }))
</script>

<Page title="Portal" description="Where your customers see their usage and manage their own keys.">
  <Loaded query={branding} lines={10}>
    {#snippet children(saved)}
      <Branding {saved} />
    {/snippet}
  </Loaded>
  <Card title="Send customers to it">
    <p class="text-muted mb-3">
      Sign your customer in as you do today, then redirect to a fresh link. To preview a customer's portal, or
      to copy a link by hand, open <a class="link" href={href('/clients')}>a client</a>.
    </p>
    <Code label="In your app" code={SAMPLE} />
  </Card>
</Page>
