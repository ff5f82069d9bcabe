import { Client, escapeIdentifier } from "pg";
import type { Address } from "viem";
import { UserError } from "#lib/base/user-error.ts";

const CONNECT_TIMEOUT_MS = 10_000;

interface SiteNames {
  chainId: number;
  factories: Address[];
  /** How the names of all the site's schemas start. */
  site: string;
  /** How they start if they are of the present chain, and of the present cache too. */
  keep?: { chain: string; cache: string };
}

/**
 * Drops the schemas of a site that are not to be kept, and as much of Ponder's cache as is not to be
 * trusted. That cache is one for the whole database, where other sites may be reading from it.
 */
export async function forgetStaleIndexes(databaseUrl: string, names: SiteNames): Promise<void> {
  const { chainId, site, keep } = names;
  const client = await connect(databaseUrl);
  try {
    const schemas = await selectNames(
      client,
      "select nspname as name from pg_namespace where starts_with(nspname, $1)",
      [site],
    );
    const stale = schemas.filter((name) => !keep || !name.startsWith(keep.cache));
    if (schemas.length > 0 && stale.length === 0) return;

    const cacheTables = await selectNames(
      client,
      `select table_name as name from information_schema.columns
       where table_schema = 'ponder_sync' and column_name = 'chain_id'`,
    );
    await client.query("begin");
    for (const name of stale) await client.query(`drop schema ${escapeIdentifier(name)} cascade`);

    const mayHoldFalseLogs = !keep || stale.some((name) => !name.startsWith(keep.chain));
    if (mayHoldFalseLogs) await forgetChain(client, cacheTables, chainId);
    else if (cacheTables.includes("intervals")) await forgetFetchedRanges(client, names);
    await client.query("commit");
  } finally {
    await client.end();
  }
}

async function forgetChain(client: Client, cacheTables: string[], chainId: number): Promise<void> {
  for (const name of cacheTables) {
    const table = `ponder_sync.${escapeIdentifier(name)}`;
    await client.query(`delete from ${table} where chain_id = $1`, [chainId]);
  }
}

/** Ponder notes the blocks that it has fetched under ids that name the factory, and asks for the rest. */
async function forgetFetchedRanges(client: Client, site: SiteNames): Promise<void> {
  await client.query(
    "delete from ponder_sync.intervals where chain_id = $1 and fragment_id ilike any($2)",
    [site.chainId, site.factories.map((factory) => `%${factory}%`)],
  );
}

async function selectNames(client: Client, query: string, values?: unknown[]): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(query, values);
  return rows.map(({ name }) => name);
}

async function connect(connectionString: string): Promise<Client> {
  try {
    const client = new Client({ connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    await client.connect();
    return client;
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new UserError(`Can't use the PostgreSQL database of DATABASE_URL: ${message || code}.`);
  }
}
