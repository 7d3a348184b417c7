<script lang="ts">
import type { Snippet } from 'svelte'
import { Form } from '../kit/index.ts'
import { beginSso, type Purpose } from './begin.ts'
import SsoGate from './SsoGate.svelte'

let { publicUrl, purpose, children }: { publicUrl: string; purpose: Purpose; children?: Snippet } = $props()
</script>

<SsoGate {publicUrl}>
  <Form action="Continue with single sign-on" submit={() => beginSso(purpose)} block
    >{@render children?.()}</Form
  >
</SsoGate>
