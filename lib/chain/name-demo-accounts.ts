import { shortAddress } from "#lib/base/format/address.ts";
import { demoAccounts } from "./local.ts";

/** Puts a demo account's label in place of its address, whole or shortened. */
export function nameDemoAccounts(sentence: string): string {
  return demoAccounts.reduce(
    (named, { address, label }) =>
      named.replaceAll(address, label).replaceAll(shortAddress(address), label),
    sentence,
  );
}
