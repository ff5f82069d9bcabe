import { useState } from "react";
import type { Source } from "#components/sheets/sheet-session.ts";
import { newSource } from "#components/sheets/use-source.ts";
import { saveFile } from "#components/ui/save-file.ts";

const SUFFIX = "-secret-links";

export interface LinksFile {
  /** The one that was made or added last, or else the sheet itself, if that has links. */
  current?: Source;
  /** It was made on this page, so nothing shows yet that it reached the issuer's disk. */
  isFresh: boolean;
  add: (file: File) => void;
  /** Hands a new file of links to the issuer, and goes on from it. */
  save: (content: Blob) => void;
  setAside: () => void;
  /** For a download that belongs to these links: "members-secret-links" and `ending`. */
  nameFor: (ending: string) => string;
}

/** It outlasts the sheet, so that the same list with rows added finds its links. */
export function useLinksFile(sheet: Source, hasLinks: boolean): LinksFile {
  const [held, setHeld] = useState<{ file: Source; isFresh: boolean }>();
  const own = hasLinks && (!held || held.file.id < sheet.id);
  const stem = sheet.label.replace(/\.\w+$/, "").split(SUFFIX)[0];
  const nameFor = (ending: string): string => `${stem}${SUFFIX}${ending}`;

  return {
    current: own ? sheet : held?.file,
    isFresh: !own && Boolean(held?.isFresh),
    add: (file) => setHeld({ file: newSource(file.name, file), isFresh: false }),
    save(content) {
      const name = nameFor(".csv");
      saveFile(name, content);
      setHeld({ file: newSource(name, content), isFresh: true });
    },
    setAside: () => setHeld(undefined),
    nameFor,
  };
}
