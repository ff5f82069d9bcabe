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
