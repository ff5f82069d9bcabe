"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { Address } from "viem";
import { useSite } from "#components/site/site-context.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Camera } from "./camera.tsx";
import { openDoorBook } from "./door-book.ts";
import { EntriesPanel } from "./entries-panel.tsx";
import { RulePanel } from "./rule-panel.tsx";
import { useVerdict } from "./use-verdict.ts";
import { VerdictView } from "./verdict-view.tsx";
import { WithoutCamera } from "./without-camera.tsx";

/** A yes that stayed would seem to be about the next person in front of the camera. */
const YES_MS = 8000;

export function Door({ collection }: { collection: Address }): ReactNode {
  const { chain } = useSite();
  const [book] = useState(() => openDoorBook(chain.id, collection));
  const { rule, entries, isKept } = book.useState();
  const { shown, check, clear } = useVerdict(collection, book);
  const [isCameraOn, setCameraOn] = useState(false);

  useEffect(() => {
    addEventListener("storage", book.read);
    return () => removeEventListener("storage", book.read);
  }, [book]);

  useEffect(() => {
    if (!isCameraOn || shown?.verdict?.kind !== "yes") return;
    const timer = setTimeout(clear, YES_MS);
    return () => clearTimeout(timer);
  }, [isCameraOn, shown, clear]);

  const change: typeof book.write = (pages) => {
    clear();
    book.write(pages);
  };

  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2 lg:gap-10">
      <div className="grid grid-cols-1 gap-3">
        <RulePanel fields={rule} onChange={(rule) => change({ rule })} />
        <Camera isOn={isCameraOn} setOn={setCameraOn} onCode={check} />
        <section aria-label="Verdict" aria-live="assertive">
          {shown && !shown.verdict && <Notice tone="busy">Checking the pass…</Notice>}
          {shown?.verdict && (
            <VerdictView
              verdict={shown.verdict}
              onCheckAgain={(isFurther) => check(shown.text, isFurther)}
              onNext={clear}
            />
          )}
        </section>
        {!isKept && (
          <Notice tone="warning">
            This browser can't store the entries, so a reload loses them. Export them first.
          </Notice>
        )}
      </div>
      <div className="grid grid-cols-1 gap-6">
        <WithoutCamera onCode={check} onPicture={clear} />
        <EntriesPanel entries={entries} onClear={() => change({ entries: [] })} />
      </div>
    </div>
  );
}
