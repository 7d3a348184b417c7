<script lang="ts" generics="Value extends string">
interface Props {
  label: string
  value: Value
  options: readonly { value: Value; label: string; hint: string }[]
}

let { label, value = $bindable(), options }: Props = $props()

const id = $props.id()
</script>

<fieldset class="min-w-0">
  <legend class="mb-1 font-medium">{label}</legend>
  <div class="divide-y overflow-hidden rounded-md border">
    {#each options as option (option.value)}
      <label class="has-checked:bg-accent-wash flex cursor-pointer items-start gap-2.5 px-3 py-2">
        <input type="radio" class="accent-brand mt-1" name={id} value={option.value} bind:group={value}>
        <span>
          <span class="block font-medium">{option.label}</span>
          <span class="text-muted block text-xs">{option.hint}</span>
        </span>
      </label>
    {/each}
  </div>
</fieldset>
