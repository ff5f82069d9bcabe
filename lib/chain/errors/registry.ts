import { shortAddress } from "#lib/base/format/address.ts";
import type { operatorRegistryAbi } from "../generated/operator-registry.ts";
import type { Sentences } from "./sentences.ts";

export const registrySentences: Sentences<typeof operatorRegistryAbi> = {
  AddressAlreadyFiltered: ([operator]) => `The registry already blocks ${shortAddress(operator)}.`,
  AddressFiltered: ([operator]) =>
    `The collection's registry blocks ${shortAddress(operator)} from moving other people's cards.`,
  AddressNotFiltered: ([operator]) => `The registry does not block ${shortAddress(operator)}.`,
  AlreadyRegistered: () => "The collection is in this registry already.",
  AlreadySubscribed: ([list]) => `The collection already follows ${shortAddress(list)}.`,
  CannotCopyFromSelf: () => "A collection can't copy its own list.",
  CannotFilterEOAs: () => "That address has no code, so it can only be blocked by its address.",
  CannotSubscribeToRegistrantWithSubscription: ([list]) =>
    `${shortAddress(list)} follows someone else's list. Follow that list instead.`,
  CannotSubscribeToSelf: () => "A collection can't follow itself.",
  CannotSubscribeToZeroAddress: () => "The zero address has no list to follow.",
  CannotUpdateWhileSubscribed: ([list]) =>
    `The collection follows the list of ${shortAddress(list)}. Stop following it to keep your own.`,
  CodeHashAlreadyFiltered: () => "The registry already blocks contracts with that code.",
  CodeHashFiltered: ([operator]) =>
    `The collection's registry blocks every contract with the code of ${shortAddress(operator)}.`,
  CodeHashNotFiltered: () => "The registry does not block contracts with that code.",
  NotOwnable: () => "The registry could not tell who owns that contract.",
  NotRegistered: ([account]) => `${shortAddress(account)} has no list in this registry.`,
  NotSubscribed: () => "The collection follows no list.",
  OnlyAddressOrOwner: () => "Only the collection's owner can change its list in the registry.",
};
