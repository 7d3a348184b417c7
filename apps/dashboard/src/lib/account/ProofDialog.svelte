<script lang="ts">
import { FormDialog } from '../kit/index.ts'
import ProofFields from './ProofFields.svelte'
import { emptyProof, type Proof } from './proof.ts'

interface Props {
  title: string
  description: string
  action: string
  run(proof: Proof): Promise<unknown>
  done?: string
  danger?: boolean
}

let { run, ...dialog }: Props = $props()

let proof = $state(emptyProof())
</script>

<FormDialog {...dialog} submit={() => run(proof)}><ProofFields bind:proof /></FormDialog>
