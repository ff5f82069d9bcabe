import type { Address } from "viem";
import { shortAddress } from "#lib/base/format/address.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

export function setWhitelisted(account: Address, isWhitelisted: boolean): Setting {
  const who = shortAddress(account);
  const call = {
    key: `whitelist:${account}`,
    data: collectionCall("setHoldingTimeWhitelistedAddress", [account, isWhitelisted]),
  };
  return isWhitelisted
    ? {
        ...call,
        title: `Whitelist ${who}`,
        action: "Add",
        effects: [
          `A card sent to or from ${account} keeps its holder, and its clock keeps running.`,
          "While it is there, the card still counts for its holder's rewards.",
        ],
        done: `${who} is whitelisted.`,
      }
    : {
        ...call,
        title: `Take ${who} off the whitelist`,
        action: "Remove",
        effects: [`From now on, sending a card to ${account} restarts its clock.`],
        warnings: ["Cards that it keeps for others count for nobody until they are sent on."],
        done: `${who} is off the whitelist.`,
      };
}
