import type { Address } from "viem";
import { shortAddress } from "#lib/base/format/address.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

export function setMinter(account: Address, isMinter: boolean): Setting {
  const who = shortAddress(account);
  const call = { key: `minter:${account}`, data: collectionCall("setMinter", [account, isMinter]) };
  return isMinter
    ? {
        ...call,
        title: `Make ${who} a minter`,
        action: "Add",
        effects: [`${account} can mint any card for anyone, and set any card's level.`],
        done: `${who} is a minter.`,
      }
    : {
        ...call,
        title: `Remove ${who} as a minter`,
        action: "Remove",
        effects: [`${account} can no longer mint or set levels. The cards it minted stay.`],
        done: `${who} is no longer a minter.`,
      };
}
