import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "#runtime/process/installation.ts";

/** Two folders deep, as in the package, so that it finds the checkout. */
export const BUNDLED_COMMAND = join(ROOT, "cache/cli/main.js");

/** For the CommonJS packages in a bundle. */
export const REQUIRE_BANNER = {
  js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
};

/** The tests run the command some hundreds of times, and from source each run first loads 2,000 files. */
export async function bundleCommand(): Promise<void> {
  await build({
    entryPoints: [join(ROOT, "cli/main.ts")],
    outfile: BUNDLED_COMMAND,
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node24",
    external: ["@e965/xlsx", "pg"],
    banner: REQUIRE_BANNER,
  });
}
