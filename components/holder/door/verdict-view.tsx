"use client";

import { CircleCheck, CircleHelp, History, OctagonX } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { AccountName } from "#components/chain/address/account-link.tsx";
import { ListedCardImage } from "#components/collection/cards/listed-card-image.tsx";
import { Button } from "#components/ui/button.tsx";
import { formatDuration } from "#lib/base/format/time.ts";
import type { Verdict } from "#lib/holder/door/judge.ts";
import { titleWithId } from "#lib/holder/transfers/chosen-card.ts";
import { timeOfEntry } from "./time-of-entry.ts";

/** Each has a word and a shape of its own, since colour is never the only sign. */
const LOOKS = {
  yes: { word: "Yes", Icon: CircleCheck, box: "bg-accent text-on-accent", size: "text-6xl" },
  no: { word: "No", Icon: OctagonX, box: "bg-danger text-paper", size: "text-6xl" },
  again: { word: "Already let in", Icon: History, box: "bg-caution text-paper", size: "text-3xl" },
  unknown: { word: "Don't know", Icon: CircleHelp, box: "bg-ink text-paper", size: "text-4xl" },
};

function Explanation({ verdict }: { verdict: Verdict }): ReactNode {
  const lead = "text-xl font-medium";
  switch (verdict.kind) {
    case "yes":
      return <p className={lead}>Held for {formatDuration(verdict.entry.held)}</p>;
    case "no":
      return <p className={lead}>{verdict.reason}</p>;
    case "unknown":
      return <p className={lead}>The pass could not be checked. {verdict.reason}</p>;
    case "again": {
      const { earlier, entry } = verdict;
      return (
        <>
          <p className={lead}>
            {formatDuration(entry.at - earlier.at)} ago, on {timeOfEntry(earlier)}
          </p>
          {earlier.account !== entry.account && (
            <p>
              This card was then with <AccountName address={earlier.account} />.
            </p>
          )}
          {earlier.id !== entry.id && <p>That was with their card #{earlier.id}.</p>}
        </>
      );
    }
  }
}

interface VerdictViewProps {
  verdict: Verdict;
  onCheckAgain: (isFurther?: boolean) => void;
  onNext: () => void;
}

export function VerdictView({ verdict, onCheckAgain, onNext }: VerdictViewProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => void element.current?.scrollIntoView({ block: "nearest" }), []);

  const { word, Icon, box, size } = LOOKS[verdict.kind];
  const card = verdict.kind === "unknown" ? undefined : verdict.card;
  return (
    <div ref={element} className="grid -scroll-mb-24 grid-cols-1 gap-3">
      <div className={`grid grid-cols-1 gap-4 rounded-2xl p-5 ${box}`}>
        <h2 className={`flex items-center gap-3 ${size}`}>
          <Icon className="size-14 shrink-0" /> {word}
        </h2>
        <div className="flex items-center gap-4">
          {card && (
            <div className="w-24 shrink-0 sm:w-32">
              <ListedCardImage card={card} />
            </div>
          )}
          <div className="grid min-w-0 gap-1">
            <Explanation verdict={verdict} />
            {card && (
              <p>
                <bdi>{titleWithId(card)}</bdi>, level {card.level}
              </p>
            )}
          </div>
        </div>
      </div>
      <div className="flex flex-wrap gap-3 *:grow">
        {verdict.kind === "again" && verdict.hasSpare && (
          <Button onClick={() => onCheckAgain(true)}>Let in on another of their cards</Button>
        )}
        {verdict.kind === "unknown" && <Button onClick={() => onCheckAgain()}>Try again</Button>}
        <Button onClick={onNext}>Next</Button>
      </div>
    </div>
  );
}
