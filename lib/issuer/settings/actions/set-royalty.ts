import type { Address } from "viem";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { percentOf } from "../percent.ts";
import type { Royalty } from "../read-settings.ts";
import type { Setting } from "../setting.ts";

export function setRoyalty(terms: Royalty & { receiver: Address }, before: Royalty): Setting {
  const { receiver, rate, derivativeRate, isDerivativeAllowed } = terms;
  const isNewLicence = isDerivativeAllowed && !before.isDerivativeAllowed;
  const licence = `Anyone may make works from the cards, owing ${percentOf(derivativeRate)}% of their sales.`;

  return {
    key: "royalty",
    title: `Set royalties to ${percentOf(rate)}%${isNewLicence ? " and allow derivatives" : ""}`,
    action: "Save",
    effects: [
      `Marketplaces are asked to pay ${percentOf(rate)}% of each sale to ${receiver}.`,
      ...(isDerivativeAllowed ? [licence] : []),
    ],
    ...(isNewLicence && {
      warnings: ["The derivative licence can never be withdrawn, by you or by a later owner."],
      confirmation: "allow",
    }),
    data: collectionCall("setRoyalty", [receiver, rate, derivativeRate, isDerivativeAllowed]),
    done: "The royalties are saved.",
  };
}
