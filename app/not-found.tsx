import type { ReactNode } from "react";
import { DeadEnd } from "#components/site/dead-end.tsx";

export default function NotFound(): ReactNode {
  return (
    <DeadEnd title="Nothing here">
      This site has no such page or collection. Check the link, and that it is for this chain.
    </DeadEnd>
  );
}
