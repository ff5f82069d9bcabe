import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { IndexUnavailableError } from "./errors.ts";
import {
  type Card,
  type CheckedApproval,
  type Design,
  MAX_PAGE_SIZE,
  type Page,
  type RoleMember,
  type SiteStatus,
  type Snapshot,
} from "./types.ts";

type OfCollection<Rest extends string> = `/collections/${Address}/${Rest}`;
type OfAccount<Rest extends string> = `/accounts/${Address}/${Rest}`;

/** The lists under `/api/v1` that this project's own pages and commands read. */
interface Lists {
  [path: OfCollection<"cards" | `holders/${Address}/cards`>]: Page<Card>;
  [path: OfCollection<"minters" | "whitelist" | "blocklist">]: Page<RoleMember>;
  [path: OfCollection<"designs">]: Page<Design>;
  [path: OfCollection<"holders">]: Snapshot;
  [path: OfAccount<"cards" | "movable-cards">]: Page<Card>;
  [path: OfAccount<"approvals">]: Page<CheckedApproval>;
}

type Parameters = Record<string, string | number | undefined>;

/** "?a=1", or nothing when no parameter is set. */
export function queryString(parameters: Parameters): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) query.set(name, String(value));
  }
  const search = query.toString();
  return search && `?${search}`;
}

/** `origin` is the app's address; a page of the app itself leaves it out. */
export function apiUrl(path: string, parameters: Parameters = {}, origin = ""): string {
  return `${origin.replace(/\/$/, "")}/api/v1${path}${queryString(parameters)}`;
}

export async function fetchPage<Path extends keyof Lists>(
  path: Path,
  parameters?: Parameters,
  origin?: string,
): Promise<Lists[Path]> {
  const response = await fetch(apiUrl(path, parameters, origin)).catch((cause: unknown) => {
    throw new IndexUnavailableError({ cause });
  });
  const body = (await response.json().catch((cause: unknown) => {
    throw new IndexUnavailableError({ cause });
  })) as Lists[Path] & { error?: string };
  if (!response.ok) throw new UserError(body.error);
  return body;
}

/** Every item of a list, from as many pages as it takes. */
export function fetchAll<Path extends keyof Lists>(
  path: Path,
  parameters?: Parameters,
  origin?: string,
): Promise<Lists[Path]["items"][number][]> {
  return readAllPages<Lists[Path]["items"][number]>((paging) =>
    fetchPage(path, { ...parameters, ...paging }, origin),
  );
}

export async function readAllPages<Item>(
  readPage: (paging: { limit: number; cursor?: string }) => Promise<Page<Item> | null>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await readPage({ limit: MAX_PAGE_SIZE, cursor });
    items.push(...(page?.items ?? []));
    cursor = page?.nextCursor ?? undefined;
  } while (cursor);
  return items;
}

/** Rejects only if the app itself doesn't answer. */
export async function fetchStatus(): Promise<SiteStatus> {
  const response = await fetch(apiUrl("/status"), { signal: AbortSignal.timeout(15_000) });
  if (!response.ok) throw new Error(`The status route answered ${response.status}.`);
  return response.json();
}
