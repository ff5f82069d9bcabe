import http from "node:http";
import https from "node:https";
import {
  createIndexClient,
  INDEX_TIMEOUT_MS,
  type IndexClient,
  type PostJson,
} from "#lib/site/index/client.ts";
import type { IndexQueries } from "#lib/site/index/types.ts";
import { siteSettings } from "#lib/site/server.ts";
import type { Json } from "./reply.ts";

/** A page mostly arrives in one piece, and each needless copy brings a full garbage collection nearer. */
function joined(chunks: Buffer[]): Buffer {
  const [first, second] = chunks;
  return first && !second ? first : Buffer.concat(chunks);
}

/** Not `fetch`, which costs the API more for each list than all else that it does for it. */
const postWithNode: PostJson = (url, json) =>
  new Promise((resolve, reject) => {
    const { request } = url.protocol === "https:" ? https : http;
    const sent = request(url, { method: "POST", timeout: INDEX_TIMEOUT_MS }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => resolve({ status: response.statusCode, body: joined(chunks) }));
    });
    sent.on("timeout", () => sent.destroy(new Error("The index took too long.")));
    sent.on("error", reject).end(json);
  });

let client: IndexClient | undefined;

export function apiIndex(): IndexClient {
  return (client ??= createIndexClient(siteSettings().indexUrl, postWithNode));
}

type AnswerTo<Name extends keyof IndexQueries> = Awaited<ReturnType<IndexQueries[Name]>>;
type Unparsed<Answer> = Answer extends null ? null : Json<Answer>;

/** The index's answer as it came, typed so that a route can't promise another. */
export function indexJson<Name extends keyof IndexQueries>(
  name: Name,
  query: Parameters<IndexQueries[Name]>[0],
): Promise<Unparsed<AnswerTo<Name>>> {
  return apiIndex().json(name, query) as Promise<Unparsed<AnswerTo<Name>>>;
}
