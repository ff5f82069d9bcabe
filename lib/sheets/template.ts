import { writeCsv } from "./write-csv.ts";

/** Its recipients are left as a prompt, so that it can't be minted to strangers by mistake. */
export function writeTemplate(): string {
  const recipient = "paste an address here";
  return writeCsv([
    ["recipient", "name", "level", "quantity", "description", "image", "attributes[Season]"],
    [recipient, "Founding member", 3, 1, "Here from the first day.", "", "Spring"],
    [recipient, "Member", 1, 2, "", "", ""],
  ]);
}
