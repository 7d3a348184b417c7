<script lang="ts">
import { Dialog } from 'bits-ui'
import CodeField from '../account/CodeField.svelte'
import { api } from '../api.ts'
import { Field, Form, Query } from '../kit/index.ts'
import Or from '../sso/Or.svelte'
import SsoInNewTab from '../sso/SsoInNewTab.svelte'
import Solo from './Solo.svelte'
import { signInPath } from './session.svelte.ts'

let { email, resume }: { email: string; resume(): void } = $props()

const status = new Query(() => api.account.status.query())
let password = $state('')
let code = $state('')

const submit = (): Promise<void> => api.account.signIn.mutate({ email, password, code }).then(resume)
</script>

<!-- It hides the page and any dialog, which wait behind it as they were. Only the same user gets them back. -->
<Dialog.Root open>
  <Dialog.Portal>
    <Dialog.Content
      aria-label="Your session has ended"
      preventScroll={false}
      escapeKeydownBehavior="ignore"
      interactOutsideBehavior="ignore"
      class="bg-canvas fixed inset-0 z-60 overflow-y-auto outline-none"
    >
      <Solo
        title="Sign in"
        description="Your session has ended. Sign in again as {email} to carry on: what you had typed is kept."
      >
        {#if status.data?.sso}
          <SsoInNewTab {email} {resume} {...status.data.sso} />
        {/if}
        {#if status.data?.passwords !== false}
          <div>
            {#if status.data?.sso}
              <Or />
            {/if}
            <Form action="Sign in" {submit} block>
              <input hidden readonly autocomplete="username" value={email}>
              <Field
                name="password"
                label="Password"
                type="password"
                autocomplete="current-password"
                bind:value={password}
              />
              <CodeField onDemand bind:value={code} />
            </Form>
          </div>
        {/if}
        {#snippet footer()}
          <a class="link" href={signInPath()} data-sveltekit-reload>Sign in as someone else</a>
        {/snippet}
      </Solo>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
