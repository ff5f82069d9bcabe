import type { ReactNode } from "react";
import { Findings } from "#components/rewards/drops/console/allowlist-field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { countOf } from "#lib/base/format/count.ts";
import type { Finding } from "#lib/sheets/table.ts";

export function SheetFindings({
  problems,
  warnings,
}: Record<"problems" | "warnings", Finding[]>): ReactNode {
  return (
    <>
      {problems.length > 0 && (
        <Notice tone="error">
          Mend {countOf(problems.length, "problem")} first.
          <Findings findings={problems} />
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warning">
          <Findings findings={warnings} />
        </Notice>
      )}
    </>
  );
}
