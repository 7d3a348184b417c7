<script lang="ts">
import { choiceParam, setParams } from '../state/params.ts'
import Select from './Select.svelte'
import type { Option } from './types.ts'

interface Props {
  /** The URL parameter that it keeps. */
  name: string
  label: string
  /** The label of the choice that filters nothing. */
  any: string
  options: readonly Option[]
}

let { name, label, any, options }: Props = $props()

const values = $derived(options.map((option) => option.value))
</script>

<Select
  aria-label={label}
  class="sm:max-w-44 max-sm:basis-2/5"
  options={[{ value: '', label: any }, ...options]}
  value={choiceParam(name, values) ?? ''}
  onchange={(event) => setParams({ [name]: event.currentTarget.value })}
/>
