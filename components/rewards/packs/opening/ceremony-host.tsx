"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { ceremonyStore } from "./ceremony-store.ts";

const CeremonyDialog = dynamic(async () => (await import("./ceremony-dialog.tsx")).CeremonyDialog, {
  ssr: false,
});

/** Apart from the button that begins an opening, which goes with the last pack. */
export function CeremonyHost(): ReactNode {
  const { ceremony } = ceremonyStore.useState();
  return ceremony && <CeremonyDialog key={ceremony.openingId} {...ceremony} />;
}
