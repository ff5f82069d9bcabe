"use client";

import { type ReactNode, useState } from "react";
import { Notice } from "#components/ui/notice.tsx";
import type { Design as ListedDesign, Page } from "#lib/site/index/types.ts";
import { useConsole } from "../console-context.tsx";
import { DesignEditor } from "./design-editor.tsx";
import { DesignList } from "./design-list.tsx";
import type { OpenedDesign } from "./opened-design.ts";

/** `page` is undefined while the index is unavailable. */
export function Designs({ page }: { page: Page<ListedDesign> | undefined }): ReactNode {
  const { baseUri } = useConsole().settings;
  // Each opening starts the editor afresh, even on the same design.
  const [editor, setEditor] = useState<{ key: number; opened?: OpenedDesign }>({ key: 0 });
  const open = (opened?: OpenedDesign): void => setEditor(({ key }) => ({ key: key + 1, opened }));

  return (
    <>
      {baseUri && (
        <Notice tone="warning">
          Cards take their metadata from the base URI, so designs don't show. Clear it under
          Metadata to use them.
        </Notice>
      )}
      <DesignEditor key={editor.key} opened={editor.opened} onOpen={open} />
      <DesignList page={page} onOpen={open} />
    </>
  );
}
