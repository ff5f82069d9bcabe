import type { ReactNode } from "react";
import { EmptyState } from "#components/ui/empty-state.tsx";

export function ListUnavailable(): ReactNode {
  return (
    <EmptyState title="This list is unavailable">
      It comes from the index, which is down or still reading the chain. It will appear here by
      itself.
    </EmptyState>
  );
}
