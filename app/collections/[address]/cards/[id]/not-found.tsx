import type { ReactNode } from "react";
import { DeadEnd } from "#components/site/dead-end.tsx";

export default function CardNotFound(): ReactNode {
  return <DeadEnd title="No such card">It was never minted, or it has been burned.</DeadEnd>;
}
