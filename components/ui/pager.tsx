import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "./button.tsx";

interface PagerProps {
  page: { nextCursor: string | null; previousCursor: string | null };
  /** The parameters that every page of the list keeps. */
  query?: Record<string, string | undefined>;
}

export function Pager({ page, query = {} }: PagerProps): ReactNode {
  const { previousCursor, nextCursor } = page;
  if (!previousCursor && !nextCursor) return null;
  const kept = Object.fromEntries(Object.entries(query).filter(([, value]) => value));
  return (
    <nav aria-label="Pages" className="flex justify-center gap-3">
      {previousCursor && (
        <ButtonLink rel="prev" href={{ query: { ...kept, cursor: previousCursor } }}>
          <ArrowLeft /> Previous
        </ButtonLink>
      )}
      {nextCursor && (
        <ButtonLink rel="next" href={{ query: { ...kept, cursor: nextCursor } }}>
          Next <ArrowRight />
        </ButtonLink>
      )}
    </nav>
  );
}
