<script lang="ts">
import { Field } from '../kit/index.ts'
import { session, signInPath } from '../shell/session.svelte.ts'
import CodeField from './CodeField.svelte'
import type { Proof } from './proof.ts'

interface Props {
  proof: Proof
  label?: string
  hint?: string
}

let { proof = $bindable(), label = 'Password', hint }: Props = $props()
</script>

{#if session.account?.hasPassword}
  <Field
    name="currentPassword"
    {label}
    {hint}
    type="password"
    autocomplete="current-password"
    bind:value={proof.currentPassword}
  />
{:else}
  <p class="text-muted">
    This needs a sign-in within the last 10 minutes.
    <a class="link underline" href={signInPath()} data-sveltekit-reload>Sign in again</a>
  </p>
{/if}
{#if session.account?.hasSecondFactor}
  <CodeField bind:value={proof.code} />
{/if}
