"use client";

import { type ReactNode, useEffect } from "react";
import { markStale } from "./stale-store.ts";

/** For a page that time alone changes, of which there is no news. */
export function RefreshEachMinute(): ReactNode {
  useEffect(() => {
    const timer = setInterval(() => document.hidden || markStale(), 60_000);
    return () => clearInterval(timer);
  }, []);
  return null;
}
