import type { ReactNode } from "react";

/** A form with the card that it changes beside it, or below it on a phone. */
export function BesideCard(props: { card: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 sm:grid-cols-[minmax(0,1fr)_15rem]">
      <div className="grid grid-cols-1 gap-4">{props.children}</div>
      <div className="mx-auto grid w-full max-w-60 gap-3 sm:sticky sm:top-6">{props.card}</div>
    </div>
  );
}
