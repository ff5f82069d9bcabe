import { type Address, zeroAddress } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

interface Offer {
  from: Address | undefined;
  to: Address;
  isOwnerMinter: boolean;
}

export function offerOwnership({ from, to, isOwnerMinter }: Offer): Setting {
  if (from === to) throw new UserError("This address owns the collection already.");
  return {
    key: "ownership",
    title: `Offer ownership to ${shortAddress(to)}`,
    action: "Make the offer",
    effects: [
      `${to} may take the collection over, by accepting on this page.`,
      "Until then you stay the owner, and can withdraw the offer.",
      "The handover stops any drops and level schedule that you set up under Rewards.",
      isOwnerMinter
        ? "You can still mint after the handover, unless you or the new owner end that role."
        : "You are not a minter, so you can't mint after the handover.",
      "Any claims and earned levels that you have set up under Rewards pause with the handover.",
    ],
    warnings: ["Once the offer is accepted, you can't take the collection back."],
    confirmation: "offer",
    data: collectionCall("transferOwnership", [to]),
    done: `Ownership is offered to ${shortAddress(to)}. Send them a link to this page.`,
  };
}

export function withdrawOffer(pendingOwner: Address): Setting {
  return {
    key: "ownership",
    title: "Withdraw the offer of ownership",
    action: "Withdraw",
    effects: [`${pendingOwner} can no longer take the collection over.`],
    data: collectionCall("transferOwnership", [zeroAddress]),
    done: "The offer is withdrawn.",
  };
}
