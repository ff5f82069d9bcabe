const REQUESTS_AT_ONCE = 4;

/** Asks about many items, `size` in a request and a few requests at a time. Keeps their order. */
export async function askInChunks<Item, Answer>(
  items: readonly Item[],
  size: number,
  ask: (chunk: Item[]) => Promise<readonly Answer[]>,
): Promise<Answer[]> {
  const answers: (readonly Answer[])[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    for (let chunk = next++; chunk * size < items.length; chunk = next++) {
      answers[chunk] = await ask(items.slice(chunk * size, (chunk + 1) * size));
    }
  };
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work));
  return answers.flat();
}
