import { globSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Route } from "#lib/api/route.ts";

const FOLDER = join(import.meta.dirname, "../../app/api/v1");

const routes = globSync("**/route.ts", { cwd: FOLDER })
  .filter((file) => !file.includes("..."))
  .map((file) => ({
    file: join(FOLDER, file),
    pattern: new RegExp(`^/${dirname(file).replace(/\[(\w+)]/g, "(?<$1>[^/]+)")}$`),
  }));

/** Calls a route's own handler as Next would, which spares these tests a build of the app. */
export async function callApi(path: string): Promise<Response> {
  const url = new URL(path, "http://localhost");
  const route = routes.find(({ pattern }) => pattern.test(url.pathname));
  if (!route) throw new Error(`No route serves ${path}.`);

  const { GET }: { GET: Route } = await import(route.file);
  const params = route.pattern.exec(url.pathname)?.groups;
  return GET(new Request(url), { params: Promise.resolve(params) });
}

export async function getJson(path: string) {
  const response = await callApi(path);
  if (!response.ok)
    throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
  return response.json();
}

/** One field of each item of a list. */
export async function pluck(path: string, field: string): Promise<unknown[]> {
  const { items } = await getJson(path);
  return items.map((item: Record<string, unknown>) => item[field]);
}
