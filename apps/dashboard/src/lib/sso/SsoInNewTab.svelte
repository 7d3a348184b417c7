<script lang="ts">
import { api } from '../api.ts'
import { Button, Query } from '../kit/index.ts'
import { reloadQueries } from '../state/query.svelte.ts'

let { publicUrl, email, resume }: { publicUrl: string; email: string; resume(): void } = $props()

let isWaiting = $state(false)

// Leaving for the provider would lose what was typed, so another tab signs in and this one watches for it.
const account = new Query(async () => (isWaiting ? api.account.get.query() : null), { every: () => 1000 })

$effect(() => {
  if (account.data?.user.email !== email) return
  resume()
  void reloadQueries()
})

function start(): void {
  open(`${publicUrl}/sign-in`, '_blank', 'noopener')
  isWaiting = true
}
</script>

<Button variant="primary" class="w-full" onclick={start}>Use single sign-on in a new tab</Button>
