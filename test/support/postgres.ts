import { existsSync, globSync } from "node:fs";
import { chown, rm } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { Client } from "pg";
import { findFreePort, LOOPBACK } from "#runtime/process/ports.ts";
import { startService } from "#runtime/process/service.ts";
import { makeTemporaryFolder } from "./chain.ts";

const NOBODY = 65_534;

export interface TestPostgres {
  url: string;
  query<Row>(text: string): Promise<Row[]>;
  stop(): Promise<void>;
}

/** The folder of PostgreSQL's programs. Debian keeps them off the PATH. */
export function findPostgres(): string | undefined {
  const folders = [
    ...(process.env.PATH ?? "").split(delimiter),
    ...globSync("/usr/lib/postgresql/*/bin"),
  ];
  return folders.find((folder) => existsSync(join(folder, "initdb")));
}

/** A new server with default settings, on a free loopback port and in a temporary folder. */
export async function startPostgres(programs: string): Promise<TestPostgres> {
  const folder = await makeTemporaryFolder();
  // PostgreSQL refuses to run as root.
  const isRoot = process.getuid?.() === 0;
  if (isRoot) await chown(folder, NOBODY, NOBODY);
  const asUser = isRoot
    ? ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups"]
    : [];
  const run = (program: string, ...args: string[]) => [
    ...asUser,
    join(programs, program),
    "-D",
    folder,
    ...args,
  ];

  await execa({
    cwd: folder,
  })`${run("initdb", "-U", "keepsake", "-A", "trust", "-E", "UTF8", "--no-sync")}`;
  const port = await findFreePort();
  const service = startService({
    name: "database",
    command: run("postgres", "-h", LOOPBACK, "-p", `${port}`, "-k", ""),
    cwd: folder,
  });

  const url = `postgres://keepsake@${LOOPBACK}:${port}/postgres`;
  async function query<Row>(text: string): Promise<Row[]> {
    const client = new Client({ connectionString: url });
    await client.connect();
    return client
      .query<Row>(text)
      .then(({ rows }) => rows)
      .finally(() => client.end());
  }
  await service.until(() => query("select"));

  return {
    url,
    query,
    async stop() {
      await service.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
