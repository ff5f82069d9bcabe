"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, startTransition, useEffect } from "react";
import { DeadEnd } from "#components/site/dead-end.tsx";
import { useTrouble } from "#components/site/status-context.tsx";

const RETRY_MS = 2000;

export default function PageError({ reset }: { reset: () => void }): ReactNode {
  const router = useRouter();
  const trouble = useTrouble();
  const canRetry = trouble !== "chain-down" && trouble !== "site-down";

  useEffect(() => {
    if (!canRetry) return;
    const timer = setInterval(() => {
      startTransition(() => {
        router.refresh();
        reset();
      });
    }, RETRY_MS);
    return () => clearInterval(timer);
  }, [canRetry, reset, router]);

  return (
    <DeadEnd title="This page couldn't be loaded">
      Your cards are safe on the chain. The page will try again by itself.
    </DeadEnd>
  );
}
