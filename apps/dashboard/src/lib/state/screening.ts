interface Screening {
  /** Answers true if it took over the text, which then is neither searched for nor put in the URL. */
  divert?(text: string, isCurrent: () => boolean): Promise<boolean>
}

/** Every search field shows its text here first. The shell sets it. */
export const screening: Screening = {}
