import type { Address } from "viem";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { percentOf } from "./percent.ts";
import { type CollectionSettings, roomUnderCap } from "./read-settings.ts";

export interface Power {
  name: string;
  /** "Locked" is a no with the exception that its reason gives. */
  answer: "Yes" | "Partly" | "Locked" | "No";
  reason: string;
}

type Finding = [answer: Power["answer"], reason: string];

const NO_MINTER = "There is no minter, and no owner to appoint one.";

/**
 * What the issuer can still do to a collection. "The issuer" is whoever holds a power: the owner,
 * a minter, or those who run a site or a contract on which the collection relies.
 */
export function issuerPowers(settings: CollectionSettings, standardRenderers: Address[]): Power[] {
  const findings = {
    "Mint more cards": minting(settings),
    "Change levels": levels(settings),
    "Change the art": art(settings, standardRenderers),
    "Restrict transfers": transfers(settings),
    "Change royalties": royalties(settings),
    "Change who keeps clocks running": whitelist(settings),
  };
  return Object.entries(findings).map(([name, [answer, reason]]) => ({ name, answer, reason }));
}

/** An owner who is no minter can become one at any time. */
function whoMints({ owner, minterCount }: CollectionSettings): string | undefined {
  const minters = countOf(minterCount, "minter");
  if (owner) return `The collection has ${minters} now, and the owner can appoint anyone.`;
  return minterCount > 0 ? `The collection has no owner, but still has ${minters}.` : undefined;
}

function minting(settings: CollectionSettings): Finding {
  const { maxSupply = 0n } = settings;
  const room = roomUnderCap(settings);
  const who = whoMints(settings);
  if (room === 0n) return ["No", `The cap of ${formatNumber(maxSupply)} is reached, for good.`];
  if (!who) return ["No", NO_MINTER];
  if (room === undefined) return ["Yes", `There is no cap. ${who}`];
  return ["Yes", `Up to ${formatNumber(room)} more, under a cap that can only fall. ${who}`];
}

function levels(settings: CollectionSettings): Finding {
  if (!whoMints(settings)) return ["No", NO_MINTER];
  return ["Yes", "A minter can raise or lower any card's level, which changes its finish too."];
}

function art(settings: CollectionSettings, standardRenderers: Address[]): Finding {
  const { owner, isFrozen, baseUri, renderer } = settings;
  if (owner && !isFrozen) {
    return ["Yes", "The owner can replace any card's picture, description and traits."];
  }

  const locked = isFrozen ? "The metadata is frozen" : "No owner is left to change the metadata";
  if (baseUri) {
    return /^(ipfs|ar):\/\//.test(baseUri)
      ? ["Locked", `${locked}. It is in files outside the chain; what they link to may change.`]
      : ["Partly", `${locked}, but it comes from a site whose keeper can change what it serves.`];
  }
  if (!standardRenderers.includes(renderer)) {
    return ["Partly", `${locked}, but the issuer's own contract draws the cards, and may change.`];
  }
  return ["Locked", `${locked}. Only a card that links to an outside site can change, there.`];
}

function transfers({ owner, validator, registry }: CollectionSettings): Finding {
  const stops = "can stop any transfer, even your own";
  if (owner && validator) {
    return ["Yes", `A validator is in place that ${stops}. The owner can also block marketplaces.`];
  }
  if (owner) return ["Yes", `The owner can block marketplaces, or add a validator that ${stops}.`];
  if (validator) return ["Partly", `There is no owner, but a validator remains that ${stops}.`];
  if (registry) {
    return ["Partly", "There is no owner, but an outside registry can still block marketplaces."];
  }
  return ["No", "There is no owner. Marketplaces that were blocked stay blocked."];
}

function royalties({ owner, royalty }: CollectionSettings): Finding {
  const rate = `${percentOf(royalty.rate)}%`;
  const licence = royalty.isDerivativeAllowed ? " Derivative works are licensed for good." : "";
  return owner
    ? ["Yes", `They are ${rate} now, and the owner can ask up to 100%.${licence}`]
    : ["No", `There is no owner, so they stay at ${rate}.${licence}`];
}

function whitelist({ owner }: CollectionSettings): Finding {
  return owner
    ? ["Yes", "The owner chooses the addresses that a card can visit without its clock restarting."]
    : ["No", "There is no owner, so the whitelist stays as it is."];
}
