// Runs before anything is installed and under Node 20, so it is plain JavaScript with no imports
// beyond Node's own.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
/** An optional dependency, since some systems have no such binary. */
const OWN_NODE = join(
  ROOT,
  "node_modules/node/bin",
  process.platform === "win32" ? "node.exe" : "node",
);

const SYSTEM_NODE_WILL_DO = Number.parseInt(process.versions.node) >= 24;

/** Runs a command with the project's own Node first on the path, and exits if it fails. */
export function run(command, failure) {
  // Options given to the npm that called us, such as --omit=dev or --dry-run, aren't for this one.
  const withheld = /^npm_config_(omit|production|dry_run|global|json|loglevel)$/i;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !withheld.test(name))),
    PATH: dirname(OWN_NODE) + delimiter + process.env.PATH,
    HARDHAT_DISABLE_TELEMETRY: "true",
  };
  // Standard output is kept for the result of the command that comes after.
  const { status } = spawnSync(command, { cwd: ROOT, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(failure);
  process.exit(1);
}

function readPackages(lockFile) {
  const file = join(ROOT, lockFile);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

/** npm writes its record of node_modules last, so an install that was cut short has none. */
function isInstalled() {
  const installed = readPackages("node_modules/.package-lock.json");
  return Object.entries(readPackages("package-lock.json")).every(
    ([path, { version, optional, extraneous }]) =>
      path === "" ||
      (installed[path] ? installed[path].version === version : optional || extraneous),
  );
}

const hasNode = () => SYSTEM_NODE_WILL_DO || existsSync(OWN_NODE);

export function installDependencies() {
  if (isInstalled() && hasNode()) return;
  console.error("Installing the dependencies. This takes about two minutes, and only once…");
  const failure = "The dependencies could not be installed. Mend what npm reports, and try again.";
  run("npm ci --include=dev --include=optional --loglevel=error", failure);
  if (hasNode()) return;
  console.error("Keepsake needs Node 24, and npm could not install a copy. Install Node 24.");
  process.exit(1);
}

/** Under Node 20, npm skips the binary of Hardhat's EVM, which asks for a newer Node. */
export function installHardhat() {
  installDependencies();
  const node = existsSync(OWN_NODE) ? OWN_NODE : process.execPath;
  if (spawnSync(node, ["-e", "require('@nomicfoundation/edr')"], { cwd: ROOT }).status === 0)
    return;
  console.error("Installing Hardhat's EVM…");
  const failure = "Hardhat's EVM could not be installed. Mend what npm reports, and try again.";
  run("npm install --include=dev --ignore-scripts --no-save --loglevel=error", failure);
}

/** The compiled contracts are committed, so only uncommitted changes can make them stale. */
export function compileChangedContracts() {
  const paths = ["contracts", "hardhat.config.ts", "lib/chain/generated"];
  const { stdout } = spawnSync("git", ["status", "--porcelain", "--", ...paths], { cwd: ROOT });
  if (!stdout?.length) return;
  installHardhat();
  console.error("Compiling the changed contracts…");
  run("npm run -s abis", "The contracts did not compile.");
}
