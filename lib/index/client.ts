import { BadCursorError, IndexUnavailableError } from "./errors.ts";
import type { IndexQueries } from "./types.ts";

export interface IndexClient extends IndexQueries {
  /** The last block whose events the lists show. */
  indexedBlock(): Promise<number>;
}

const STATUS_TIMEOUT_MS = 2000;
const QUERY_TIMEOUT_MS = 20_000;

/** Talks to the indexer's private port, so it is for servers. Browsers use `/api/v1`. */
export function createIndexClient(indexUrl: string): IndexClient {
  async function post<Answer>(path: string, query: object, timeout: number): Promise<Answer> {
    try {
      const response = await fetch(new URL(path, indexUrl), {
        method: "POST",
        body: JSON.stringify(query),
        signal: AbortSignal.timeout(timeout),
      });
      const body = await response.text();
      if (response.status === 400) throw new BadCursorError();
      if (!response.ok) throw new Error(`The index answered ${response.status}: ${body}`);
      return JSON.parse(body) as Answer;
    } catch (cause) {
      throw cause instanceof BadCursorError ? cause : new IndexUnavailableError({ cause });
    }
  }

  function ask(name: keyof IndexQueries) {
    return <Answer>(query: object) => post<Answer>(`/query/${name}`, query, QUERY_TIMEOUT_MS);
  }

  return {
    indexedBlock: () => post("/indexed-block", {}, STATUS_TIMEOUT_MS),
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
