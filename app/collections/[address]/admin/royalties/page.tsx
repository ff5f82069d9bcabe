import type { ReactNode } from "react";
import { RoyaltiesPanel } from "#components/issuer/royalties/royalties-panel.tsx";

export default function RoyaltiesPage(): ReactNode {
  return <RoyaltiesPanel />;
}
