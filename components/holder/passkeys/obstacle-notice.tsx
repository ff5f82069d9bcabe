"use client";

import { type ReactNode, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { copyText } from "#components/ui/copy-text.ts";
import { Notice } from "#components/ui/notice.tsx";
import type { Obstacle } from "./obstacle.ts";

interface ObstacleNoticeProps extends Obstacle {
  isError: boolean;
}

/** Why a passkey didn't work here, with the way to a place where it will. */
export function ObstacleNotice({ sentence, betterUrl, isError }: ObstacleNoticeProps): ReactNode {
  const [isCopied, setCopied] = useState(false);
  // An app's own browser often has no address bar to copy from.
  const copy = () => copyText(location.href).then(setCopied);
  return (
    <Notice tone={isError ? "error" : "warning"}>
      <div className="grid justify-items-start gap-2">
        <p>{sentence}</p>
        {betterUrl ? (
          <a href={betterUrl} className="link">
            Open this page at localhost
          </a>
        ) : (
          <Button size="small" onClick={copy}>
            {isCopied ? "Copied" : "Copy this page's link"}
          </Button>
        )}
      </div>
    </Notice>
  );
}
