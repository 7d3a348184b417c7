<script lang="ts">
import Lock from '@lucide/svelte/icons/lock'
import type { Snippet } from 'svelte'
import { Card, Empty, Page } from '../kit/index.ts'
import { type Permission, session } from './session.svelte.ts'

let { permission, children }: { permission?: Permission; children: Snippet } = $props()
</script>

{#if !permission || session.can(permission)}
  {@render children()}
{:else}
  <Page title="No access">
    <Card flush>
      <Empty
        icon={Lock}
        title="Your role cannot open this page"
        description="An admin or owner of the team can change your role."
      />
    </Card>
  </Page>
{/if}
