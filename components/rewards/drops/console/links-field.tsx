"use client";

import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import { useConsole } from "#components/issuer/console-context.tsx";
import type { Checkable } from "#components/issuer/use-input.ts";
import { Button } from "#components/ui/button.tsx";
import { Checkbox } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { saveFile } from "#components/ui/save-file.ts";
import type { DropRef } from "#lib/rewards/drops/drop.ts";
import { createLinkKeys, type LinkKey, linkUrl } from "#lib/rewards/drops/links.ts";
import { linksPage, linksSheet } from "#lib/rewards/drops/links-sheet.ts";
import { CSV_TYPE } from "#lib/sheets/write-csv.ts";

interface Saved {
  dropId: number;
  keys: LinkKey[];
  isConfirmed: boolean;
}

/** Gives the keys' addresses only once the issuer has the links, which exist nowhere else. */
export interface LinksInput extends Checkable<Address[]> {
  fileName: string;
  /** Undefined until links are saved for this drop, in this number. */
  saved: Saved | undefined;
  problem: string | undefined;
  /** The same links each time, while the drop and their number stay the same. */
  urls: () => string[] | undefined;
  confirm: (isConfirmed: boolean) => void;
}

export function useLinks(drop: DropRef, count: Checkable<number> & { value?: number }): LinksInput {
  const [last, setLast] = useState<Saved>();
  const [isChecked, setChecked] = useState(false);
  const saved = last?.dropId === drop.id && last.keys.length === count.value ? last : undefined;
  const problem = saved
    ? "Open the file, and confirm that you have the links."
    : last
      ? "The links you saved no longer fit this drop. Discard them, and save new ones."
      : "Save the links first.";

  return {
    fileName: `claim-links-drop-${drop.id}`,
    saved,
    problem: isChecked && !saved?.isConfirmed ? problem : undefined,
    urls() {
      const size = count.check();
      if (size === undefined) return undefined;
      const next = saved ?? { dropId: drop.id, keys: createLinkKeys(size), isConfirmed: false };
      setLast(next);
      return next.keys.map((key) => linkUrl(location.origin, drop, key));
    },
    confirm: (isConfirmed) => setLast(saved && { ...saved, isConfirmed }),
    check() {
      setChecked(true);
      return saved?.isConfirmed ? saved.keys.map(({ address }) => address) : undefined;
    },
    clear() {
      setLast(undefined);
      setChecked(false);
    },
  };
}

export function LinksField({
  input,
  cardName,
}: {
  input: LinksInput;
  cardName: string;
}): ReactNode {
  const { settings } = useConsole();

  function savePage(): void {
    const urls = input.urls();
    if (!urls) return;
    const page = linksPage(settings.name, cardName, urls);
    saveFile(`${input.fileName}.html`, new Blob([page], { type: "text/html" }));
  }

  function saveSheet(): void {
    const sheet = linksSheet(input.urls() ?? []);
    saveFile(`${input.fileName}.csv`, new Blob([sheet], { type: CSV_TYPE }));
  }

  return (
    <div className="grid gap-3 rounded-lg border border-line p-4">
      <p className="text-sm leading-relaxed text-muted">
        The links are made in this browser and kept nowhere else, so save them before you create the
        drop. You get a page of QR codes to print. They lead to {location.host}, which the people
        who scan them must be able to reach.
      </p>
      <div className="flex flex-wrap gap-2">
        <Button size="small" onClick={savePage}>
          <Download /> Save the links
        </Button>
        {input.saved && (
          <Button size="small" variant="quiet" onClick={saveSheet}>
            Also as a spreadsheet
          </Button>
        )}
      </div>
      <Checkbox
        label="I have the file. Lost links can't be made again."
        disabled={!input.saved}
        checked={input.saved?.isConfirmed ?? false}
        onChange={(event) => input.confirm(event.target.checked)}
      />
      {input.problem && <Notice tone="error">{input.problem}</Notice>}
    </div>
  );
}
