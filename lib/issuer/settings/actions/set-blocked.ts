import type { Address } from "viem";
import { shortAddress } from "#lib/base/format/address.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

export function setBlocked(operator: Address, isBlocked: boolean): Setting {
  const who = shortAddress(operator);
  const call = {
    key: `blocked:${operator}`,
    data: collectionCall("setOperatorBlocked", [operator, isBlocked]),
  };
  return isBlocked
    ? {
        ...call,
        title: `Block ${who}`,
        action: "Block",
        effects: [
          `${operator} can't move other people's cards, even if they approved it earlier.`,
          "It can still send cards that it owns.",
        ],
        done: `${who} is blocked.`,
      }
    : {
        ...call,
        title: `Unblock ${who}`,
        action: "Unblock",
        effects: [`${operator} is off the blocklist.`],
        warnings: ["Approvals that holders gave it, and have not revoked, work again."],
        done: `${who} is off the blocklist.`,
      };
}
