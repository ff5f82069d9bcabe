import { INDEX_TIMEOUT_MS } from "#lib/site/index/client.ts";

const waiting = new Map<string, { answer: Promise<unknown>; askedAt: number }>();
let lastInLine: Promise<unknown> = Promise.resolve();

/**
 * One at a time, so that a crowd takes the memory and the connection of one. Those who wait with the
 * same question share its answer. Nobody joins a read that has begun, which may be of an older block.
 */
export function inTurn<Answer>(question: string, read: () => Promise<Answer>): Promise<Answer> {
  const place = waiting.get(question) ?? { answer: lastInLine.then(takeTurn), askedAt: 0 };
  if (!waiting.has(question)) lastInLine = Promise.allSettled([place.answer]).then(() => undefined);
  place.askedAt = Date.now();
  waiting.set(question, place);
  return place.answer as Promise<Answer>;

  function takeTurn(): Promise<Answer> {
    waiting.delete(question);
    const hasGivenUp = Date.now() - place.askedAt > INDEX_TIMEOUT_MS;
    if (hasGivenUp) throw new Error("Too many snapshots were asked for at once.");
    return read();
  }
}
