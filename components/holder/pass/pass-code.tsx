"use client";

import { type ReactNode, useEffect, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { copyText } from "#components/ui/copy-text.ts";
import { Details } from "#components/ui/details.tsx";
import { TextArea } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { Pass } from "./make-pass.ts";

function useSecondsUntil(end: number): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const ticker = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(ticker);
  }, []);
  return Math.floor((end - now) / 1000);
}

export function PassCode({ pass, onRenew }: { pass: Pass; onRenew: () => void }): ReactNode {
  const left = useSecondsUntil(pass.endsAt);
  const [isCopied, setCopied] = useState(false);
  if (left <= 0) {
    return (
      <>
        <Notice>This pass has run out, so that an old picture of it gets nobody in.</Notice>
        <Button variant="primary" onClick={onRenew}>
          Make a new pass
        </Button>
      </>
    );
  }
  return (
    <>
      <div className="-mx-4 sm:mx-auto sm:w-96">
        <svg
          role="img"
          aria-label="Your pass, as a QR code"
          viewBox={pass.code.viewBox}
          shapeRendering="crispEdges"
          className="w-full rounded-lg bg-white forced-color-adjust-none"
        >
          <path stroke="#000" d={pass.code.strokes} />
        </svg>
      </div>
      <p role="timer" className="text-center text-lg font-medium tabular-nums">
        Good for {Math.floor(left / 60)}:{String(left % 60).padStart(2, "0")}
      </p>
      <p className="text-center text-sm text-muted">
        Hold it up at the door. It proves that you hold a card, and can do nothing else.
      </p>
      <Details summary="The door has no camera?">
        <TextArea label="Your pass, as text" readOnly value={pass.text} />
        <Button onClick={async () => setCopied(await copyText(pass.text))}>
          {isCopied ? "Copied" : "Copy it"}
        </Button>
      </Details>
    </>
  );
}
