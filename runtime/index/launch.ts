import { createHash } from "node:crypto";
import { readdir, readFile, rm } from "node:fs/promises";
import { createRequire, findPackageJSON } from "node:module";
import { join } from "node:path";
import { createPublicClient, http } from "viem";
import { SETTINGS_VARIABLE, type SiteSettings } from "#lib/site/settings.ts";
import { forgetVanishedChain } from "./postgres.ts";

const SOURCE = /^[^.].*(?<!\.d)\.[jt]s$/;
const LIB_IMPORT = /(?<=from ")#lib\/[^"]+/g;

interface IndexerOptions {
  settings: SiteSettings;
  /** The folder with `ponder.config.ts`. */
  root: string;
  dataDir: string;
  /** Without it the index runs on PGlite. */
  databaseUrl?: string;
}

/**
 * Readies the database, and gives the arguments and environment for Ponder's command. Ponder can
 * neither migrate a schema nor notice a reset chain, so the schema is named after what it was made
 * from: whatever changes, the index is built anew.
 */
export async function prepareIndexer(
  options: IndexerOptions,
): Promise<{ args: string[]; env: Record<string, string> }> {
  const { settings, root, dataDir, databaseUrl } = options;
  const { deployment, isLocalChain, onlyCollections, onlyCreators } = settings;

  const site = `keepsake_${digest(deployment.chainId, deployment.factory)}`;
  const origin = `${site}_${digest(await startBlockHash(settings))}`;
  const build = digest(await readSources(root), onlyCollections, onlyCreators);

  // The local chain loses its last blocks when it is killed, so no earlier index of it is trusted.
  const keep = isLocalChain ? undefined : origin;
  const folder = join(dataDir, "index");
  if (databaseUrl) await forgetVanishedChain(databaseUrl, deployment.chainId, { site, keep });
  else await removeFolders(folder, { site, keep });

  const { hostname, port } = new URL(settings.indexUrl);
  return {
    args: ["start", "--root", root, "--hostname", hostname, "--schema", `${origin}_${build}`],
    env: {
      [SETTINGS_VARIABLE]: JSON.stringify(settings),
      PORT: port,
      DATABASE_URL: databaseUrl ?? "",
      KEEPSAKE_PGLITE: join(folder, origin),
      PONDER_TELEMETRY_DISABLED: "1",
    },
  };
}

function digest(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 8);
}

async function startBlockHash({ rpcUrl, deployment }: SiteSettings): Promise<string> {
  const client = createPublicClient({ transport: http(rpcUrl, { retryCount: 6 }) });
  return (await client.getBlock({ blockNumber: BigInt(deployment.startBlock) })).hash;
}

/** The indexer's code, the modules of `lib` that it imports, and Ponder's manifest. */
async function readSources(root: string): Promise<string[]> {
  const read = (paths: string[]) => Promise.all(paths.map((path) => readFile(path, "utf8")));
  const names = (await readdir(root, { recursive: true })).filter((name) => SOURCE.test(name));
  const own = await read(names.sort().map((name) => join(root, name)));

  const config = join(root, "ponder.config.ts");
  const imported = new Set(own.flatMap((source) => source.match(LIB_IMPORT) ?? []));
  const others = [...imported].map((name) => createRequire(config).resolve(name));
  const ponder = findPackageJSON("ponder", import.meta.url);
  return [...own, ...(await read(ponder ? [...others, ponder] : others))];
}

async function removeFolders(parent: string, { site, keep }: { site: string; keep?: string }) {
  const names = await readdir(parent).catch(() => []);
  const stale = names.filter((name) => name.startsWith(site) && name !== keep);
  await Promise.all(stale.map((name) => rm(join(parent, name), { recursive: true })));
}
