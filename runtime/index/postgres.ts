import { Client, escapeIdentifier } from "pg";
import { UserError } from "#lib/base/user-error.ts";

const CONNECT_TIMEOUT_MS = 10_000;

/**
 * Drops a site's schemas unless their names start with `keep`, and with them the blocks and logs
 * that Ponder has cached under the chain's id: they belong to a chain that is no more.
 */
export async function forgetVanishedChain(
  databaseUrl: string,
  chainId: number,
  { site, keep }: { site: string; keep?: string },
): Promise<void> {
  const client = await connect(databaseUrl);
  try {
    const schemas = await client.query<{ name: string }>(
      "select nspname as name from pg_namespace where starts_with(nspname, $1)",
      [site],
    );
    const stale = schemas.rows.filter(({ name }) => !keep || !name.startsWith(keep));
    if (keep && stale.length === 0) return;

    const cached = await client.query<{ name: string }>(
      `select table_name as name from information_schema.columns
       where table_schema = 'ponder_sync' and column_name = 'chain_id'`,
    );
    await client.query("begin");
    for (const { name } of stale) {
      await client.query(`drop schema ${escapeIdentifier(name)} cascade`);
    }
    for (const { name } of cached.rows) {
      const table = `ponder_sync.${escapeIdentifier(name)}`;
      await client.query(`delete from ${table} where chain_id = $1`, [chainId]);
    }
    await client.query("commit");
  } finally {
    await client.end();
  }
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
