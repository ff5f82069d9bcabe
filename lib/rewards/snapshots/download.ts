import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { apiUrl } from "#lib/site/index/api.ts";
import { CSV_TYPE } from "#lib/sheets/write-csv.ts";
import type { SnapshotFilter } from "./parameters.ts";

export function snapshotCsvUrl(collection: Address, filter: SnapshotFilter, app?: string): string {
  return apiUrl(`/collections/${collection}/holders`, { ...filter, format: "csv" }, app);
}

/** The whole snapshot in one request, so that all of it is of one block. */
export async function downloadSnapshot(
  appUrl: string,
  collection: Address,
  filter: SnapshotFilter,
): Promise<string> {
  const advice = "Run `keepsake start`, or name a site with --app-url.";
  const response = await fetch(snapshotCsvUrl(collection, filter, appUrl)).catch(() => {
    throw new UserError(`No site answers at ${appUrl}. ${advice}`);
  });
  if (response.ok && response.headers.get("content-type") === CSV_TYPE) return response.text();

  const refusal = (await response.json().catch(() => null)) as { error?: string } | null;
  throw new UserError(refusal?.error ?? `What answers at ${appUrl} is not Keepsake. ${advice}`);
}
