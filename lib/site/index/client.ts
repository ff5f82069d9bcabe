import http from "node:http";
import https from "node:https";
import { BadCursorError, IndexUnavailableError } from "./errors.ts";
import type { IndexQueries } from "./types.ts";

export interface IndexClient extends IndexQueries {
  /** The last block whose events the lists show. */
  indexedBlock(): Promise<number>;
  /** A query's answer still as JSON, for a route that would only parse it to write it out again. */
  json<Name extends keyof IndexQueries>(
    name: Name,
    query: Parameters<IndexQueries[Name]>[0],
  ): Promise<Buffer | null>;
}

/** Long, because PGlite answers nothing while it takes in a large airdrop. */
const TIMEOUT_MS = 20_000;
const NULL = Buffer.from("null");

/** A page mostly arrives in one piece, and each needless copy brings a full garbage collection nearer. */
function joined(chunks: Buffer[]): Buffer {
  const [first, second] = chunks;
  return first && !second ? first : Buffer.concat(chunks);
}

/** Not `fetch`, which costs the app more for each list than all else that it does for it. */
function send(url: URL, json: string): Promise<{ status?: number; body: Buffer }> {
  return new Promise((resolve, reject) => {
    const { request } = url.protocol === "https:" ? https : http;
    const sent = request(url, { method: "POST", timeout: TIMEOUT_MS }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => resolve({ status: response.statusCode, body: joined(chunks) }));
    });
    sent.on("timeout", () => sent.destroy(new Error("The index took too long.")));
    sent.on("error", reject).end(json);
  });
}

function parse<Answer>(body: Buffer): Answer {
  return JSON.parse(body.toString()) as Answer;
}

/** Talks to the indexer's private port, so it is for servers. Browsers use `/api/v1`. */
export function createIndexClient(indexUrl: string): IndexClient {
  async function post<Answer>(
    path: string,
    query: object,
    read: (body: Buffer) => Answer,
  ): Promise<Answer> {
    try {
      const { status, body } = await send(new URL(path, indexUrl), JSON.stringify(query));
      if (status === 400) throw new BadCursorError();
      if (status !== 200) throw new Error(`The index answered ${status}: ${body}`);
      return read(body);
    } catch (cause) {
      throw cause instanceof BadCursorError ? cause : new IndexUnavailableError({ cause });
    }
  }

  function ask(name: keyof IndexQueries) {
    return <Answer>(query: object) => post<Answer>(`/query/${name}`, query, parse);
  }

  return {
    indexedBlock: () => post<number>("/indexed-block", {}, parse),
    json: (name, query) =>
      post(`/query/${name}`, query, (body) => (body.equals(NULL) ? null : body)),
    collections: ask("collections"),
    collection: ask("collection"),
    cards: ask("cards"),
    card: ask("card"),
    history: ask("history"),
    accountCards: ask("accountCards"),
    approvals: ask("approvals"),
    movableCards: ask("movableCards"),
    members: ask("members"),
    designs: ask("designs"),
    holders: ask("holders"),
    countingCards: ask("countingCards"),
  };
}
