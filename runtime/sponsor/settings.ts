import type { Hex } from "viem";
import { z } from "zod";

const wei = z.string().regex(/^\d+$/).transform(BigInt);

/** Apart from the site's settings, which the index gets too: only the app's process sees the key. */
export const sponsorSettingsSchema = z.object({
  key: z.templateLiteral(["0x", z.string()]).transform((key): Hex => key),
  /** The most that it spends in any 24 hours. Only a local chain may go without. */
  budget: wei.optional(),
  maxGasPrice: wei,
  paysOpenDrops: z.boolean(),
  /** Where its ledger is kept. */
  dataDir: z.string(),
});

export type SponsorSettings = z.output<typeof sponsorSettingsSchema>;

const VARIABLE = "KEEPSAKE_SPONSOR";

export function toJson(value: object): string {
  return JSON.stringify(value, (_, field) => (typeof field === "bigint" ? `${field}` : field));
}

export function sponsorEnvironment(settings?: SponsorSettings): Record<string, string> {
  return settings ? { [VARIABLE]: toJson(settings) } : {};
}

/** Also takes them out of the environment, so that no page or child process comes by the key. */
export function takeSponsorSettings(): SponsorSettings | undefined {
  const json = process.env[VARIABLE];
  delete process.env.KEEPSAKE_SPONSOR;
  return json ? sponsorSettingsSchema.parse(JSON.parse(json)) : undefined;
}
