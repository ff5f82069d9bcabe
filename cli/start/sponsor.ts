import { keccak256, parseEther, parseGwei, parseUnits, stringToHex, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import { formatCoins } from "#lib/base/format/amount.ts";
import { UserError } from "#lib/base/user-error.ts";
import { assertPowerless } from "#runtime/sponsor/check-key.ts";
import type { SponsorSettings } from "#runtime/sponsor/settings.ts";
import type { SiteChain } from "./chain.ts";
import type { StartSettings } from "./settings.ts";

/** Above the usual price of the dearest chain, Polygon. An operator on another should lower it. */
export const MAX_GWEI = "500";
const PLAY_MONEY = parseEther("1000");

/** A key that is no demo account's, and that no other site on the same chain has. */
async function playKey({ client }: SiteChain, dataDir: string): Promise<SponsorSettings["key"]> {
  const key = keccak256(stringToHex(`The fee payer of ${dataDir}`));
  const address = privateKeyToAddress(key);
  if ((await client.getBalance({ address })) === 0n) {
    // Anvil and Hardhat both know this method. On any other node the payer says that it has no coin.
    const request = { method: "hardhat_setBalance", params: [address, toHex(PLAY_MONEY)] };
    await client.request(request as never).catch(() => undefined);
  }
  return key;
}

function assertBounded({ sponsorBudget, onlyCollections, onlyCreators }: StartSettings): void {
  const missing = [
    !sponsorBudget && "--sponsor-budget, the most that it may spend in 24 hours",
    !onlyCollections &&
      !onlyCreators &&
      "--only-collections or --only-creators, to say whose cards it pays for",
  ].filter(Boolean);
  if (missing.length > 0) throw new UserError(`The fee payer needs ${missing.join(", and ")}.`);
}

/** The fee payer that the settings ask for, if any. It refuses one that would be unsafe. */
export async function prepareSponsor(
  settings: StartSettings,
  chain: SiteChain,
  isLocalChain: boolean,
): Promise<SponsorSettings | undefined> {
  const { dataDir, sponsorKey, sponsorBudget, sponsorOpenDrops = false } = settings;
  if (!settings.sponsor || settings.indexOnly) return undefined;
  // Apps that share an index share a data folder, and so would share the key.
  const isOnByDefault = isLocalChain && !settings.indexUrl;
  const key = sponsorKey ?? (isOnByDefault ? await playKey(chain, dataDir) : undefined);
  if (!key) {
    if (!sponsorBudget && !sponsorOpenDrops) return undefined;
    throw new UserError(
      "The fee payer needs a key. Set KEEPSAKE_SPONSOR_KEY, or add --no-sponsor.",
    );
  }

  if (!isLocalChain) assertBounded(settings);
  await assertPowerless(chain.client, { ...settings, ...chain }, privateKeyToAddress(key));
  const { decimals } = chain.chain.nativeCurrency;
  return {
    key,
    budget: sponsorBudget ? parseUnits(sponsorBudget, decimals) : undefined,
    maxGasPrice: parseGwei(settings.sponsorMaxGasPrice ?? MAX_GWEI),
    paysOpenDrops: sponsorOpenDrops,
    dataDir,
  };
}

export function describeSponsor(
  sponsor: SponsorSettings | undefined,
  { chain }: SiteChain,
): string {
  if (!sponsor) return "members pay their own";
  const payer = `paid by ${privateKeyToAddress(sponsor.key)}`;
  if (sponsor.budget === undefined) return payer;
  return `${payer}, up to ${formatCoins(sponsor.budget, chain.nativeCurrency)} in 24 hours`;
}
