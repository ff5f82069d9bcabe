import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DeadEnd } from "#components/site/dead-end.tsx";

export const metadata: Metadata = { title: "Broken link" };

export default async function MalformedPage(props: {
  searchParams: Promise<{ part?: string }>;
}): Promise<ReactNode> {
  const { part } = await props.searchParams;
  return (
    <DeadEnd title="This link is broken">
      {part === "id"
        ? "An id is a whole number, and the one in this link is not."
        : "An address is 0x and 40 digits or letters from a to f, and the one in this link is not."}
    </DeadEnd>
  );
}
