import type { Topic } from "../live/topics.ts";
import { BadCursorError, IndexUnavailableError } from "./errors.ts";
import type { Audit, IndexProgress, IndexQueries } from "./types.ts";

export interface IndexClient extends IndexQueries {
  progress(topics?: Topic[]): Promise<IndexProgress>;
  /** The last block whose events the lists show. */
  indexedBlock(): Promise<number>;
  audit(): Promise<Audit>;
  /** A query's answer still as JSON, for a route that would only parse it to write it out again. */
  json<Name extends keyof IndexQueries>(
    name: Name,
    query: Parameters<IndexQueries[Name]>[0],
  ): Promise<Uint8Array | null>;
}

export type PostJson = (url: URL, json: string) => Promise<{ status?: number; body: Uint8Array }>;

/** Long, because PGlite answers nothing while it takes in a large airdrop. */
export const INDEX_TIMEOUT_MS = 20_000;

const decoder = new TextDecoder();

export const postWithFetch: PostJson = async (url, body) => {
  const signal = AbortSignal.timeout(INDEX_TIMEOUT_MS);
  const response = await fetch(url, { method: "POST", body, signal, cache: "no-store" });
  return { status: response.status, body: new Uint8Array(await response.arrayBuffer()) };
};

function parse<Answer>(body: Uint8Array): Answer {
  return JSON.parse(decoder.decode(body)) as Answer;
}

function unlessNull(body: Uint8Array): Uint8Array | null {
  return body.length === "null".length && parse(body) === null ? null : body;
}

/** Talks to the indexer's private port, so it is for servers. Browsers use `/api/v1`. */
export function createIndexClient(indexUrl: string, send: PostJson = postWithFetch): IndexClient {
  async function post<Answer>(
    path: string,
    query: object,
    read: (body: Uint8Array) => Answer,
  ): Promise<Answer> {
    try {
      const { status, body } = await send(new URL(path, indexUrl), JSON.stringify(query));
      if (status === 400) throw new BadCursorError();
      if (status !== 200) throw new Error(`The index answered ${status}: ${decoder.decode(body)}`);
      return read(body);
    } catch (cause) {
      throw cause instanceof BadCursorError ? cause : new IndexUnavailableError({ cause });
    }
  }

  function ask(name: keyof IndexQueries) {
    return <Answer>(query: object) => post<Answer>(`/query/${name}`, query, parse);
  }

  const progress = (topics: Topic[] = []) => post<IndexProgress>("/progress", { topics }, parse);

  return {
    progress,
    indexedBlock: async () => (await progress()).block,
    audit: () => post<Audit>("/audit", {}, parse),
    json: (name, query) => post(`/query/${name}`, query, unlessNull),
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
    holdersCsv: ask("holdersCsv"),
    countingCards: ask("countingCards"),
    packs: ask("packs"),
    accountPacks: ask("accountPacks"),
    openings: ask("openings"),
    packApprovals: ask("packApprovals"),
  };
}
