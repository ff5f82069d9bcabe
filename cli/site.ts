import { InvalidArgumentError, Option } from "commander";
import { UserError } from "#lib/base/user-error.ts";
import { apiUrl } from "#lib/site/index/api.ts";
import type { SiteStatus } from "#lib/site/index/types.ts";
import { readRunningSite } from "#runtime/data/running-site.ts";
import type { SharedOptions } from "./options.ts";

const DEFAULT_APP_URL = "http://127.0.0.1:3000";
const ADVICE = "Run `keepsake start`, or name a site with --app-url.";
const ANSWER_WITHIN_MS = 30_000;

export interface AppOptions extends SharedOptions {
  appUrl?: string;
}

function urlArgument(text: string): string {
  if (/^https?:$/.test(URL.parse(text)?.protocol ?? "")) return text;
  throw new InvalidArgumentError("It must start with http:// or https://.");
}

export function appUrlOption(meaning = "the site to ask (default: the running one)"): Option {
  return new Option("--app-url <url>", meaning).argParser(urlArgument);
}

export async function findAppUrl({ appUrl, dataDir }: AppOptions): Promise<string> {
  return appUrl ?? (await readRunningSite(dataDir))?.appUrl ?? DEFAULT_APP_URL;
}

/** An answer of a site's API, which is known by a `field` that it must have. */
export async function askSite<Answer extends object>(
  appUrl: string,
  path: string,
  field: keyof Answer,
): Promise<Answer> {
  const signal = AbortSignal.timeout(ANSWER_WITHIN_MS);
  const response = await fetch(apiUrl(path, {}, appUrl), { signal }).catch(() => {
    throw new UserError(`No site answers at ${appUrl}. ${ADVICE}`);
  });
  const body = (await response.json().catch(() => null)) as (Answer & { error?: unknown }) | null;
  if (response.ok && body?.[field] !== undefined) return body;
  if (typeof body?.error === "string") throw new UserError(`${appUrl} says: ${body.error}`);
  throw new UserError(`What answers at ${appUrl} is not Keepsake. ${ADVICE}`);
}

/** Throws if the site is on another chain. */
export async function askStatus(appUrl: string, chainId: number): Promise<SiteStatus> {
  const status = await askSite<SiteStatus>(appUrl, "/status", "chainId");
  if (status.chainId === chainId) return status;
  throw new UserError(
    `The site at ${appUrl} is on chain ${status.chainId}, not ${chainId}. Check --app-url and --rpc-url.`,
  );
}
