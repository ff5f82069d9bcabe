// npm runs `prepare` to pack the project and to install it from git, which both need dist/. It also
// runs it when a checkout's own dependencies are installed, which doesn't.
import { realpathSync } from "node:fs";
import { installDependencies, run } from "./setup.js";

const { npm_command: command, npm_config_local_prefix: project = "." } = process.env;
const isOwnInstall =
  !["pack", "publish"].includes(command) && realpathSync(project) === realpathSync(".");

if (!isOwnInstall) {
  installDependencies();
  run("node scripts/build-package.ts", "The package did not build.");
}
