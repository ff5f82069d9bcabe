"use client";

import { Link2, Share2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { copyText } from "#components/ui/copy-text.ts";

interface LinkButtonProps {
  path: string;
  /** With it the button is Share, and opens the device's share sheet where there is one. */
  shareTitle?: string;
  /** Said once the link is copied. */
  caveat?: string;
}

/** Whether the share sheet took over. Closing it is an answer too. */
async function share(data: ShareData): Promise<boolean> {
  try {
    await navigator.share(data);
    return true;
  } catch (error) {
    return (error as Error).name === "AbortError";
  }
}

/**
 * Hands over a page's plain link: never the address bar's, which may hold a claim's secret. It
 * belongs in a row that wraps, where what it says takes a line of its own.
 */
export function LinkButton({ path, shareTitle, caveat }: LinkButtonProps): ReactNode {
  const [outcome, setOutcome] = useState<{ url: string; isCopied: boolean }>();

  async function handOver(): Promise<void> {
    const url = location.origin + path;
    setOutcome(undefined);
    if (shareTitle && (await share({ title: shareTitle, url }))) return;
    setOutcome({ url, isCopied: await copyText(url) });
  }

  return (
    <>
      <Button size="small" onClick={handOver}>
        {shareTitle ? <Share2 /> : <Link2 />} {shareTitle ? "Share" : "Copy link"}
      </Button>
      <p aria-live="polite" className="order-last basis-full text-sm text-muted empty:sr-only">
        {outcome && (
          <>
            {outcome.isCopied ? "Link copied." : "Copy this link:"}{" "}
            {!outcome.isCopied && <span className="text-ink select-all">{outcome.url} </span>}
            {caveat}
          </>
        )}
      </p>
    </>
  );
}
