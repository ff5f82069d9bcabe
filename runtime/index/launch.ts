import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rm } from "node:fs/promises";
import { createRequire, findPackageJSON } from "node:module";
import { join } from "node:path";
import { createPublicClient, http } from "viem";
import { factoriesOf, SETTINGS_VARIABLE, type SiteSettings } from "#lib/site/settings.ts";
import { forgetStaleIndexes } from "./postgres.ts";

const SOURCE = /^[^.].*(?<!\.d)\.[jt]s$/;
const LIB_IMPORT = /(?<=from ")#lib\/[^"]+/g;
/** Raise it to have every site fetch its logs again. Those that the first release cached have gaps. */
const CACHE_FORMAT = 2;

interface IndexerOptions {
  settings: SiteSettings;
  /** The folder with `ponder.config.ts`. */
  root: string;
  dataDir: string;
  /** Without it the index runs on PGlite. */
  databaseUrl?: string;
  /** False leaves a damaged index as it is. */
  mayRebuild?: boolean;
}

export interface IndexerLaunch {
  args: string[];
  env: Record<string, string>;
  /** Whether an index that was noted as damaged has been thrown away. */
  isRebuild: boolean;
}

/**
 * Readies the database, and gives the arguments and environment for Ponder's command. Ponder can
 * neither migrate a schema nor notice a reset chain, so the schema is named after what it was made
 * from: whatever changes, the index is built anew.
 */
export async function prepareIndexer(options: IndexerOptions): Promise<IndexerLaunch> {
  const { settings, root, dataDir, databaseUrl, mayRebuild = true } = options;
  const { deployment, isLocalChain, onlyCollections, onlyCreators } = settings;
  const { chainId } = deployment;
  const factories = factoriesOf(deployment);

  // Each name extends the one before. A site keeps its oldest factory through every upgrade.
  const site = `keepsake_${digest(chainId, factories[0])}`;
  const chain = `${site}_${digest(await startBlockHash(settings))}`;
  const cache = `${chain}_${digest(CACHE_FORMAT, factories)}`;
  const { packsFactory, drops, levels, invitations } = deployment;
  const scope = [onlyCollections, onlyCreators, packsFactory, drops, levels, invitations];
  const schema = `${cache}_${digest(await readSources(root), ...scope)}`;

  const folder = join(dataDir, "index");
  await mkdir(folder, { recursive: true });
  const damageNote = join(folder, `damaged_${site}.txt`);
  const isRebuild = mayRebuild && existsSync(damageNote);

  // The local chain loses its last blocks when it is killed, so no earlier index of it is trusted.
  const keep = isLocalChain || isRebuild ? undefined : { chain, cache };
  if (databaseUrl) await forgetStaleIndexes(databaseUrl, { chainId, factories, site, keep });
  else await removeFolders(folder, site, keep?.cache);
  if (isRebuild) await rm(damageNote);

  const { hostname, port } = new URL(settings.indexUrl);
  return {
    args: ["start", "--root", root, "--hostname", hostname, "--schema", schema],
    env: {
      [SETTINGS_VARIABLE]: JSON.stringify(settings),
      PORT: port,
      DATABASE_URL: databaseUrl ?? "",
      KEEPSAKE_PGLITE: join(folder, cache),
      KEEPSAKE_DAMAGE_NOTE: damageNote,
      PONDER_TELEMETRY_DISABLED: "1",
    },
    isRebuild,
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

async function removeFolders(parent: string, site: string, keep?: string): Promise<void> {
  const names = await readdir(parent);
  const stale = names.filter((name) => name.startsWith(site) && name !== keep);
  await Promise.all(stale.map((name) => rm(join(parent, name), { recursive: true })));
}
