<script lang="ts">
import { Dialog } from '../kit/index.ts'
import KeyButtons from './KeyButtons.svelte'
import KeyFacts from './KeyFacts.svelte'
import { type Key, keyName } from './key.ts'

let { key }: { key: Key } = $props()
</script>

<Dialog title={keyName(key)} sheet>
  <KeyFacts {key} />
  <KeyButtons {key} />
</Dialog>
