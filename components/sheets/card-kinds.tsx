"use client";

import { type ReactNode, useState } from "react";
import { CardPreview } from "#components/collection/cards/card-preview.tsx";
import { useConsole } from "#components/issuer/console-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import type { Kinds } from "./sheet-view.ts";

/** Each is drawn by the chain. */
const PAGE_SIZE = 4;

export function CardKinds(props: { label: string; kinds: Kinds }): ReactNode {
  const { shown: kinds, count } = props.kinds;
  const { collection } = useConsole();
  const [start, setStart] = useState(0);
  const end = Math.min(start + PAGE_SIZE, kinds.length);

  return (
    <>
      <ul aria-label={props.label} className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        {kinds.slice(start, end).map(({ name, level, cards, design }) => (
          <li key={`${level} ${name}`} className="grid content-start gap-2 text-sm">
            <CardPreview collection={collection} name={name} level={level} design={design} />
            <p>
              <bdi className="font-medium">{name}</bdi>{" "}
              <span className="block text-muted">
                Level {formatNumber(level)} · {countOf(cards, "card")}
              </span>
            </p>
          </li>
        ))}
      </ul>
      {kinds.length > PAGE_SIZE && (
        <div className="flex flex-wrap items-center gap-3 text-sm text-muted">
          <Button size="small" disabled={start === 0} onClick={() => setStart(start - PAGE_SIZE)}>
            Previous
          </Button>
          <Button size="small" disabled={end === kinds.length} onClick={() => setStart(end)}>
            Next
          </Button>
          {start + 1} to {end} of {countOf(count, "different card")}
        </div>
      )}
    </>
  );
}
