/** Builds dist/, from which an installed Keepsake runs with no compiler. */
import { cp, rm } from "node:fs/promises";
import { build, type BuildOptions } from "esbuild";
import { buildApp } from "#runtime/app/app-build.ts";
import { INDEXER_PACKAGES } from "#runtime/index/indexer-root.ts";
import manifest from "../package.json" with { type: "json" };
import { REQUIRE_BANNER } from "./bundle-command.ts";

/** What Next writes for builds and development, and never reads when it serves. */
const NOT_SERVED = /^\.next[\\/](cache|dev|build|types|diagnostics|trace.*)$/;

// Node strips types from no file under node_modules, so the programs are bundled.
const forNode: BuildOptions = { bundle: true, platform: "node", format: "esm", target: "node24" };

await rm("dist", { recursive: true, force: true });

await build({
  ...forNode,
  entryPoints: ["cli/main.ts", "server/main.ts", "server/share/painter/main.ts"],
  outdir: "dist",
  external: Object.keys(manifest.dependencies),
  banner: REQUIRE_BANNER,
});

await build({
  ...forNode,
  entryPoints: ["ponder.config.ts", "ponder.schema.ts", "src/index.ts", "src/api/index.ts"].map(
    (file) => `indexer/${file}`,
  ),
  outdir: "dist/indexer",
  // Ponder looks for these names.
  outExtension: { ".js": ".ts" },
  external: [...INDEXER_PACKAGES, "ponder:*"],
});

await buildApp(console.error);
await cp(".next", "dist/app/.next", {
  recursive: true,
  filter: (path) => !NOT_SERVED.test(path) && !/\.(map|nft\.json)$/.test(path),
});
await cp("public", "dist/app/public", { recursive: true });
await cp("next.config.js", "dist/app/next.config.js");
