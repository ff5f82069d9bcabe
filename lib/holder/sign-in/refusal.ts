export const REFUSAL_CODES = [
  "other-domain",
  "other-chain",
  "other-nonce",
  "other-collection",
  "expired",
  "not-yet",
  "bad-signature",
  "no-card",
  "too-recent",
] as const;

export interface Refusal {
  code: (typeof REFUSAL_CODES)[number];
  /** A sentence to show. */
  reason: string;
}
