import { api } from '../api.ts'
import { dialogs, SecretDialog } from '../kit/index.ts'
import { session } from '../shell/session.svelte.ts'
import ProofDialog from './ProofDialog.svelte'
import ScanDialog from './ScanDialog.svelte'

export function setUpSecondFactor(): void {
  const isMove = session.account?.hasSecondFactor
  dialogs.open(ProofDialog, {
    title: isMove ? 'Move to a new device' : 'Set up a second factor',
    description: isMove
      ? 'Your present device and recovery codes work until you have confirmed the new one.'
      : 'You need an authenticator app, on your phone or in your password manager.',
    action: 'Continue',
    async run(proof) {
      const { secret, uri } = await api.secondFactor.enrol.mutate(proof)
      dialogs.open(ScanDialog, { secret, uri, confirmed: showRecoveryCodes })
    },
  })
}

export function renewRecoveryCodes(): void {
  dialogs.open(ProofDialog, {
    title: 'Get new recovery codes',
    description: 'Your present ones stop working.',
    action: 'Get new codes',
    run: async (proof) =>
      showRecoveryCodes((await api.secondFactor.renewRecoveryCodes.mutate(proof)).recoveryCodes),
  })
}

export function turnOffSecondFactor(): void {
  dialogs.open(ProofDialog, {
    title: 'Turn off your second factor?',
    description: 'You will sign in without a code. This signs you out everywhere else.',
    action: 'Turn off',
    danger: true,
    run: (proof) => api.secondFactor.disable.mutate(proof),
    done: 'Second factor turned off',
  })
}

function showRecoveryCodes(codes: string[]): void {
  dialogs.open(SecretDialog, {
    title: 'Save your recovery codes',
    description: 'If you lose your device, each works once in place of a code. Keep them somewhere else.',
    label: 'Recovery codes',
    secret: codes.join('\n'),
    fileName: 'apikee-recovery-codes.txt',
  })
}
