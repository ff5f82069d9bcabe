import { mkdir, readdir, stat, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { PROJECT_ROOT } from "../support/cli.ts";

/** As in a user's shell: the system's own Node, and nothing of the npm that runs the tests. */
export const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(KEEPSAKE_|DATABASE_|npm_|NODE$)/.test(name)),
  ),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.startsWith(PROJECT_ROOT))
    .join(delimiter),
};

/** Installs the package in `folder`/project. From git, that is the last commit, and takes minutes. */
export async function installPackage(folder: string, from: string): Promise<string> {
  const npm = (cwd: string, ...args: string[]) =>
    execa("npm", args, { cwd, env: userEnvironment, extendEnv: false });

  let source = `git+${pathToFileURL(PROJECT_ROOT)}`;
  if (from !== "git") {
    const { stdout } = await npm(PROJECT_ROOT, "pack", "--silent", "--pack-destination", folder);
    source = join(folder, stdout.trim());
  }

  const project = join(folder, "project");
  await mkdir(project);
  await writeFile(join(project, "package.json"), "{}");
  await npm(project, "install", "--prefer-offline", "--no-audit", source);
  return project;
}

/** The files under a folder that were written after a moment. */
export async function writtenSince(folder: string, moment: number): Promise<string[]> {
  const written: string[] = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && (await stat(path)).ctimeMs > moment) written.push(path);
  }
  return written;
}
