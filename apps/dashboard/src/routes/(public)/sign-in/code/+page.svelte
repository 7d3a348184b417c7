<script lang="ts">
import CodeField from '$lib/account/CodeField.svelte'
import { api } from '$lib/api.ts'
import { Form } from '$lib/kit/index.ts'
import Solo from '$lib/shell/Solo.svelte'
import { enter } from '$lib/shell/session.svelte.ts'
import { withParams } from '$lib/state/params.ts'
import { linkToken } from '../../link-token.ts'
import { nextUrl } from '../next-url.ts'

const fragment = $derived(new URLSearchParams(linkToken()))
const next = $derived(fragment.get('next') ?? undefined)
let code = $state('')

async function submit(): Promise<void> {
  await api.account.completeSignIn.mutate({ token: fragment.get('challenge') ?? '', code })
  await enter(undefined, nextUrl(next))
}
</script>

<Solo title="Enter your code" description="Your account has a second factor.">
  <Form action="Sign in" {submit} block><CodeField bind:value={code} /></Form>
  {#snippet footer()}
    <a class="link" href={withParams('/sign-in', { next: next?.split('#')[0] })}>Start again</a>
  {/snippet}
</Solo>
