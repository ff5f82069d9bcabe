import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { serveApi } from "../../server/api/serve.ts";

// The API without the pages, which spares these tests a build of the app.
const server = createServer(serveApi).listen(0, LOOPBACK).unref();
await once(server, "listening");
const origin = httpUrl(LOOPBACK, (server.address() as AddressInfo).port);

export function callApi(path: string, init?: RequestInit): Promise<Response> {
  return fetch(`${origin}/api/v1${path}`, init);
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
