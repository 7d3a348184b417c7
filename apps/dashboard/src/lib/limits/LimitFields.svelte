<script lang="ts">
import { WINDOWS } from '@apikee/protocol/messages'
import { Field } from '../kit/index.ts'
import { limitField } from './limits.ts'
import type { TypedLimits } from './windows.ts'

let { limits = $bindable(), hint }: { limits: TypedLimits; hint: string } = $props()
</script>

<div>
  <div class="grid grid-cols-2 gap-3 sm:grid-cols-3">
    {#each WINDOWS as window (window)}
      <Field
        name={limitField(window)}
        label="Per {window}"
        inputmode="numeric"
        placeholder="Unlimited"
        bind:value={limits[limitField(window)]}
      />
    {/each}
  </div>
  <p class="text-muted mt-1.5 text-xs">{hint} Empty is unlimited, and 0 admits nothing.</p>
</div>
