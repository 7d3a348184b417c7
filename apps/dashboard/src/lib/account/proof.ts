/** What shows that the user is at the keyboard. The platform ignores whichever the account does not have. */
export interface Proof {
  currentPassword: string
  code: string
}

export const emptyProof = (): Proof => ({ currentPassword: '', code: '' })
