import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "./button.tsx";

interface PagerProps {
  page: { nextCursor: string | null; previousCursor: string | null };
  /** The parameters that every page of the list keeps. */
  query?: Record<string, string | undefined>;
  /** For a second list on one page: its cursor's parameter, and a name of its own. */
  parameter?: string;
  label?: string;
}

export function Pager(props: PagerProps): ReactNode {
  const { page, query = {}, parameter = "cursor", label = "Pages" } = props;
  const { previousCursor, nextCursor } = page;
  if (!previousCursor && !nextCursor) return null;
  const kept = Object.fromEntries(Object.entries(query).filter(([, value]) => value));
  return (
    <nav aria-label={label} className="flex justify-center gap-3">
      {previousCursor && (
        <ButtonLink rel="prev" href={{ query: { ...kept, [parameter]: previousCursor } }}>
          <ArrowLeft /> Previous
        </ButtonLink>
      )}
      {nextCursor && (
        <ButtonLink rel="next" href={{ query: { ...kept, [parameter]: nextCursor } }}>
          Next <ArrowRight />
        </ButtonLink>
      )}
    </nav>
  );
}
