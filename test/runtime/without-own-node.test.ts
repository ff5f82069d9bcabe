import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { cp, mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { execa } from "execa";
import manifest from "../../package.json" with { type: "json" };
import { userEnvironment } from "../package/install.ts";
import { makeTemporaryFolder } from "../support/chain.ts";
import { PROJECT_ROOT } from "../support/cli.ts";

async function writePackage(folder, fields) {
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, "package.json"), JSON.stringify({ version: "1.0.0", ...fields }));
}

test("the package installs and runs on the system's Node 24, when its own can't be had", async (t) => {
  const folder = await makeTemporaryFolder();
  t.after(() => rm(folder, { recursive: true }));
  const [keepsake, node, project] = ["keepsake", "node", "project"].map((name) =>
    join(folder, name),
  );

  // The real launcher and the real way of depending on Node, without the minutes that the rest takes.
  const { name, type, bin, dependencies, optionalDependencies } = manifest;
  await writePackage(keepsake, {
    name,
    type,
    bin,
    dependencies: { node: dependencies.node },
    optionalDependencies,
  });
  await cp(join(PROJECT_ROOT, "bin"), join(keepsake, "bin"), { recursive: true });
  await mkdir(join(keepsake, "dist/cli"), { recursive: true });
  await writeFile(join(keepsake, "dist/cli/main.js"), "console.log(process.execPath);");

  // The `node` package fetches its binary in this script, which throws if there is none.
  await writePackage(node, { name: "node", scripts: { preinstall: "exit 1" } });
  await writePackage(project, { overrides: { node: `file:${node}` } });

  const asUser = { cwd: project, env: userEnvironment, extendEnv: false };
  await execa("npm", ["install", "--install-links", "--offline", "--no-audit", keepsake], asUser);
  assert.ok(!existsSync(join(project, "node_modules/node")));
  const { stdout } = await execa(
    process.execPath,
    ["node_modules/keepsake/bin/keepsake.js"],
    asUser,
  );
  assert.equal(stdout, process.execPath);
});
