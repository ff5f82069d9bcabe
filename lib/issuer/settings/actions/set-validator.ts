import { type Address, zeroAddress } from "viem";
import { shortAddress } from "#lib/base/format/address.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

export function setValidator(validator: Address): Setting {
  return {
    key: "validator",
    title: `Use the validator ${shortAddress(validator)}`,
    action: "Use it",
    effects: [`${validator} is asked about every transfer, and can refuse it.`],
    warnings: [
      "A validator can stop holders from sending their own cards. " +
        "A contract that isn't one stops every transfer until you turn it off.",
    ],
    data: collectionCall("setTransferValidator", [validator]),
    done: "The validator is in use.",
  };
}

export function turnValidatorOff(): Setting {
  return {
    key: "validator",
    title: "Turn the validator off",
    action: "Turn off",
    effects: ["No validator is asked about transfers. Holders can always send their own cards."],
    data: collectionCall("setTransferValidator", [zeroAddress]),
    done: "The validator is off.",
  };
}
