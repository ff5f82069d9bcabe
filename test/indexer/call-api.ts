import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { serveApi } from "../../server/api/serve.ts";
import { judgeBy } from "./fit-openapi.ts";

// The API without the pages, which spares these tests a build of the app.
const server = createServer(serveApi).listen(0, LOOPBACK).unref();
await once(server, "listening");
export const origin = httpUrl(LOOPBACK, (server.address() as AddressInfo).port);

export const openApi = await (await fetch(`${origin}/api/v1/openapi.json`)).text();
export const { judge, used } = judgeBy(openApi);

/** Fails if the answer does not fit the OpenAPI document. */
export async function callApi(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`${origin}/api/v1${path}`, init);
  await judge(response.clone(), init);
  return response;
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
