"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import type { Card } from "#lib/site/index/types.ts";
import { PassButton } from "./pass-button.tsx";

/** A button for each collection in which one of these cards counts for the account. */
export function AccountPasses({ account, cards }: { account: Address; cards: Card[] }): ReactNode {
  const counting = cards.filter(({ counts, holder }) => counts && holder === account);
  const oneOfEach = [...new Map(counting.map((card) => [card.collection, card])).values()];
  return (
    <div className="flex flex-wrap gap-3 empty:hidden">
      {oneOfEach.map((card) => (
        <PassButton key={card.collection} card={card} isNamed={oneOfEach.length > 1} />
      ))}
    </div>
  );
}
