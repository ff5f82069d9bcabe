import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { saveFile } from "#components/ui/save-file.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import type { Findings } from "./sheet-view.ts";

export function FindingList({ label, findings }: { label: string; findings: Findings }): ReactNode {
  const { count, shown, csv } = findings;
  const fileName = `${label.toLowerCase().replaceAll(" ", "-")}.csv`;
  return (
    <>
      {/* It scrolls, so the keyboard must reach it. */}
      <ul
        aria-label={label}
        tabIndex={0}
        className="max-h-80 divide-y divide-line overflow-y-auto text-sm"
      >
        {shown.map(({ line, message }, at) => (
          <li key={at} className="grid gap-x-4 py-2 sm:grid-cols-[5.5rem_minmax(0,1fr)]">
            <span className="font-medium tabular-nums">Line {line}</span> <span>{message}</span>
          </li>
        ))}
      </ul>
      {csv && (
        <Button size="small" className="justify-self-start" onClick={() => saveFile(fileName, csv)}>
          <Download /> Download all {formatNumber(count)}
        </Button>
      )}
    </>
  );
}
