import type { Address } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import { addressesIn } from "#lib/sheets/read-address-list.ts";
import { loadTable } from "../mint/load-sheet.ts";
import type { SheetFlags } from "../mint/sheet-flags.ts";
import type { SharedOptions } from "../options.ts";
import { progress } from "../output.ts";
import { requireSoundSheet } from "../sound-sheet.ts";

export type ListFlags = Pick<SheetFlags, "tab" | "encoding" | "column">;

/** A list can't be amended later, so one with any problem is refused. */
export async function loadAllowlist(
  file: string,
  options: SharedOptions & ListFlags,
): Promise<Address[]> {
  const list = addressesIn(await loadTable(file, options), options.column);
  requireSoundSheet(list, options);
  progress(`The list has ${countOf(list.addresses.length, "address", "addresses")}.`);
  return list.addresses;
}
