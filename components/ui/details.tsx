import type { ReactNode } from "react";

/** Keeps hex, gas units and the like out of the way. */
export function Details(props: { summary?: string; children: ReactNode }): ReactNode {
  return (
    <details className="min-w-0 text-sm">
      <summary className="w-fit text-muted hover:text-ink">{props.summary ?? "Details"}</summary>
      <div className="mt-3 grid grid-cols-1 gap-3">{props.children}</div>
    </details>
  );
}
