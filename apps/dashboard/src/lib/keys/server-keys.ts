import { api } from '../api.ts'
import { confirmAction } from '../kit/index.ts'

export function revokeServerKey({ id, name }: { id: string; name: string }): void {
  confirmAction({
    title: `Revoke ${name}?`,
    consequence:
      'Every app and script that uses this server key loses the platform at once. An API guarded with it gets no limits, revocations or logs until it has a new one. This cannot be undone.',
    action: 'Revoke server key',
    run: () => api.credential.revoke.mutate({ credentialId: id }),
    done: 'Server key revoked',
  })
}
