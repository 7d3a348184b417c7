<script lang="ts">
import { api } from '$lib/api.ts'
import { Field, FormDialog } from '$lib/kit/index.ts'
import { useScope } from '$lib/shell/environment.ts'

const { projectEnv } = useScope()

let secret = $state('')
</script>

<FormDialog
  title="Rotate the signing secret"
  description="New keys are signed with the new secret. Existing keys keep working, and the SDK picks up the change by itself."
  action="Rotate secret"
  done="Signing secret rotated"
  submit={() => api.signingSecret.rotate.mutate({ projectEnv, secret: secret || undefined })}
>
  <Field
    name="secret"
    label="Your own secret"
    type="password"
    autocomplete="new-password"
    optional
    hint="At least 16 characters. Leave it empty to have one generated."
    bind:value={secret}
  />
</FormDialog>
