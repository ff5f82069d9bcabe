import { type Address, zeroAddress } from "viem";
import { shortAddress } from "#lib/base/format/address.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../setting.ts";

function registryCall(registry: Address, subscription: Address): Pick<Setting, "key" | "data"> {
  return {
    key: "registry",
    data: collectionCall("setOperatorFilterRegistry", [registry, subscription]),
  };
}

export function setRegistry(registry: Address): Setting {
  return {
    ...registryCall(registry, zeroAddress),
    title: `Use the registry ${shortAddress(registry)}`,
    action: "Use it",
    effects: [
      `The collection gets a list of its own in the registry ${registry}.`,
      "Whoever that list blocks can't move other people's cards.",
    ],
    done: "The registry is in use.",
  };
}

export function followList(registry: Address, subscription: Address): Setting {
  return {
    ...registryCall(registry, subscription),
    title: `Follow the list of ${shortAddress(subscription)}`,
    action: "Follow",
    effects: [
      `The list that ${subscription} keeps in the registry takes the place of your own there.`,
      "The collection's blocklist goes on working.",
    ],
    warnings: ["Whoever keeps that list can block any marketplace without asking you."],
    done: "The collection follows the list.",
  };
}

export function turnRegistryOff(): Setting {
  return {
    ...registryCall(zeroAddress, zeroAddress),
    title: "Turn the registry off",
    action: "Turn off",
    effects: ["The registry is no longer asked. The collection's blocklist goes on working."],
    warnings: ["Approvals that only the registry was blocking work again."],
    done: "The registry is off.",
  };
}
