/** For the browser's storage, which may be full, forbidden or damaged. The page goes on without it. */
export function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
