import { InvalidArgumentError, Option } from "commander";
import { readRunningSite } from "#runtime/data/running-site.ts";
import type { SharedOptions } from "./options.ts";

const DEFAULT_APP_URL = "http://127.0.0.1:3000";

export interface AppOptions extends SharedOptions {
  appUrl?: string;
}

function urlArgument(text: string): string {
  if (/^https?:$/.test(URL.parse(text)?.protocol ?? "")) return text;
  throw new InvalidArgumentError("It must start with http:// or https://.");
}

/** For a command that needs a site's lists. */
export function appUrlOption(): Option {
  return new Option("--app-url <url>", "the site to ask (default: the running one)").argParser(
    urlArgument,
  );
}

export async function findAppUrl({ appUrl, dataDir }: AppOptions): Promise<string> {
  return appUrl ?? (await readRunningSite(dataDir))?.appUrl ?? DEFAULT_APP_URL;
}
