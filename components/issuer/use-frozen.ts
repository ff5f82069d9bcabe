import { useConsole } from "./console-context.tsx";

/** Why designs and metadata are locked, or undefined while they can change. */
export function useFrozen(): string | undefined {
  const { isFrozen } = useConsole().settings;
  return isFrozen ? "The metadata is frozen, so this can no longer change." : undefined;
}
