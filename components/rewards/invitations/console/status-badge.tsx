import type { ReactNode } from "react";
import { Badge } from "#components/ui/badge.tsx";
import type { Status } from "#lib/rewards/invitations/status.ts";

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const tone = status === "claimed" ? "accent" : status === "waiting" ? "plain" : "warning";
  return <Badge tone={tone}>{status.replace(/^./, (initial) => initial.toUpperCase())}</Badge>;
}
