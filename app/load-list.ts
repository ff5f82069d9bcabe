import { redirect } from "next/navigation";
import { BadCursorError, unlessUnavailable } from "#lib/site/index/errors.ts";

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** A page's query, with the first value of a parameter that is repeated. */
export async function readQuery(params: SearchParams): Promise<Record<string, string | undefined>> {
  const entries = Object.entries(await params);
  return Object.fromEntries(entries.map(([name, value]) => [name, [value].flat()[0] || undefined]));
}

/** A page of a list, or undefined while the index is unavailable. A stale link starts it over. */
export async function loadList<List>(ask: Promise<List>, path: string): Promise<List | undefined> {
  try {
    return await unlessUnavailable(ask);
  } catch (error) {
    if (error instanceof BadCursorError) redirect(path);
    throw error;
  }
}
