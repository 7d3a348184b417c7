<script lang="ts">
import { api } from '../api.ts'
import { Code, Field, FormDialog } from '../kit/index.ts'
import QrCode from './QrCode.svelte'

interface Props {
  secret: string
  uri: string
  confirmed(recoveryCodes: string[]): void
}

let { secret, uri, confirmed }: Props = $props()

let code = $state('')

async function submit(): Promise<void> {
  confirmed((await api.secondFactor.confirm.mutate({ code })).recoveryCodes)
}
</script>

<FormDialog
  title="Scan this with your authenticator app"
  description="Turning it on signs you out everywhere else."
  action="Turn on"
  {submit}
>
  <QrCode text={uri} label="QR code for your authenticator app" />
  <Code label="Or type this key" code={secret.replace(/.{4}(?!$)/g, '$& ')} wrap />
  <Field
    name="code"
    label="Code from the app"
    inputmode="numeric"
    autocomplete="one-time-code"
    bind:value={code}
  />
</FormDialog>
