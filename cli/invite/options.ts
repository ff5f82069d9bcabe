import { InvalidArgumentError } from "commander";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { parseSite } from "#lib/rewards/invitations/link.ts";
import { argumentFrom } from "../argument.ts";
import type { SheetFlags } from "../mint/sheet-flags.ts";
import type { SharedOptions } from "../options.ts";

export interface InviteOptions extends SharedOptions, SheetFlags {
  site?: string;
  out?: string;
  print?: string;
  /** In Unix seconds. */
  expires?: number;
  skipAddressed?: boolean;
  replaceChanged?: boolean;
  status?: boolean;
  withdraw?: string[];
  replace?: string[];
  dryRun?: boolean;
  yes?: boolean;
}

export const siteArgument = argumentFrom(parseSite);

/** A day counts to its end. A moment must name its time zone. */
export function expiryArgument(text: string): number {
  const [, day = "", time] = /^(\d{4}-\d\d-\d\d)(T[\d:]+(?:Z|[+-]\d\d:\d\d))?$/.exec(text) ?? [];
  const seconds = Date.parse(text) / 1000;
  // `Date` takes 30 February for a day in March.
  if (!day || !seconds || !new Date(day).toISOString().startsWith(day)) {
    throw new InvalidArgumentError("Write a day as 2030-12-31, or a moment as 2030-12-31T18:00Z.");
  }
  return time ? seconds : seconds + SECONDS_PER_DAY;
}
