/** Waits between two polls. Once `signal` is aborted, it rejects, which ends the polling. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal?.throwIfAborted();
}
