"use client";

import { type ReactNode, useEffect } from "react";
import { stopWorker } from "./ask-worker.ts";
import { SheetReview } from "./sheet-review.tsx";
import { SourcePanel } from "./source-panel.tsx";
import { useSource } from "./use-source.ts";

export function SheetMinter(): ReactNode {
  const input = useSource();
  const { source, pictures } = input;
  useEffect(() => stopWorker, []);
  return (
    <>
      <SourcePanel input={input} />
      {source && <SheetReview source={source} pictures={pictures} />}
    </>
  );
}
