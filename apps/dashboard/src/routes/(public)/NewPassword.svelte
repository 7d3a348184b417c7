<script lang="ts">
import { Field } from '$lib/kit/index.ts'

let { value = $bindable(), label = 'Password' }: { value: string; label?: string } = $props()
</script>

<Field
  name="password"
  {label}
  type="password"
  autocomplete="new-password"
  hint="At least 12 characters."
  bind:value
/>
