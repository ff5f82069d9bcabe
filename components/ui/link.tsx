"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { createPortal } from "react-dom";

function LoadingBar(): ReactNode {
  const { pending } = useLinkStatus();
  if (!pending) return null;
  return createPortal(
    <div
      aria-hidden
      className="fixed inset-x-0 top-0 z-50 h-1 bg-accent motion-safe:animate-pulse"
    />,
    document.body,
  );
}

/** Every page is live, so a prefetched copy would be stale: show that it is loading instead. */
export function Link({ children, ...link }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...link}>
      {children}
      <LoadingBar />
    </NextLink>
  );
}
