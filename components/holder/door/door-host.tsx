"use client";

import dynamic from "next/dynamic";
import { Notice } from "#components/ui/notice.tsx";

/** All that a door shows is on its device, so the server renders none of it. */
export const DoorHost = dynamic(async () => (await import("./door.tsx")).Door, {
  ssr: false,
  loading: () => <Notice tone="busy">Opening the door…</Notice>,
});
