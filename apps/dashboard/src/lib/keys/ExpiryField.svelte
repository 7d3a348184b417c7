<script lang="ts">
import { formatTime, shownZone } from '../format/times.ts'
import { Field, type Option } from '../kit/index.ts'
import type { TypedExpiry } from './expiry.ts'

interface Props {
  expiry: TypedExpiry
  label?: string
  /** An existing key's expiry, to offer keeping it. */
  current?: string | null
  /** A further choice, which comes first. */
  offer?: Option
}

let { expiry = $bindable(), label = 'Expires', current, offer }: Props = $props()

const options = $derived([
  ...(offer ? [offer] : []),
  ...(current === undefined
    ? []
    : [{ value: 'keep', label: `As now: ${current ? formatTime(current, 'minute') : 'never'}` }]),
  { value: '7', label: 'In 7 days' },
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In 1 year' },
  { value: 'never', label: 'Never' },
  { value: 'date', label: 'On a date…' },
])
</script>

<Field name="expiresAt" {label} {options} bind:value={expiry.choice} />
{#if expiry.choice === 'date'}
  <Field
    name="date"
    label="Date and time"
    type="datetime-local"
    hint="In {shownZone()} time."
    bind:value={expiry.date}
  />
{/if}
