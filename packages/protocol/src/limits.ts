/** Limits on input. Past one of them, both ends refuse at once and name it. */
export const LIMITS = {
  keyLength: 4096,
  bodyBytes: 1024 * 1024,
  answerBytes: 32 * 1024 * 1024,
  importBytes: 64 * 1024 * 1024,
  metadataBytes: 64 * 1024,
  metadataDepth: 32,
  batchItems: 1000,
  allowListEntries: 1000,
  endpoints: 5000,
  cost: 1_000_000,
  durationMs: 2 ** 31 - 1,
  namedLimits: 20,
  /** In one grant, or one month's allowance. */
  credits: 1_000_000_000_000,
  pathLength: 512,
  userAgentLength: 256,
  /** How far a sender's clock may be from the platform's. */
  clockSkewMs: 5 * 60_000,
} as const
