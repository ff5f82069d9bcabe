"use client";

import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { TYPED_COLUMNS, type TypedCard } from "./use-pack-sheet.ts";

export const BLANK_CARD: TypedCard = { name: "", level: "1", weight: "" };

const ROW = "grid grid-cols-[minmax(0,1fr)_3.5rem_4.5rem_2.5rem] items-center gap-2";

interface CardRowsProps {
  cards: TypedCard[];
  onChange: (cards: TypedCard[]) => void;
}

export function CardRows({ cards, onChange }: CardRowsProps): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-2">
      <div aria-hidden className={`${ROW} text-sm font-medium`}>
        <span>Card</span> <span>Level</span> <span>Weight</span>
      </div>
      {cards.map((card, at) => (
        <div key={at} className={ROW}>
          {TYPED_COLUMNS.map((column) => (
            <input
              key={column}
              className="control"
              dir="auto"
              autoComplete="off"
              inputMode={column === "name" ? "text" : "numeric"}
              aria-label={`Card ${at + 1}: ${column}`}
              value={card[column]}
              onChange={({ target }) =>
                onChange(cards.with(at, { ...card, [column]: target.value }))
              }
            />
          ))}
          <Button
            variant="quiet"
            size="small"
            aria-label={`Remove card ${at + 1}`}
            onClick={() => onChange(cards.toSpliced(at, 1))}
          >
            <X />
          </Button>
        </div>
      ))}
      <Button
        size="small"
        className="justify-self-start"
        onClick={() => onChange([...cards, BLANK_CARD])}
      >
        <Plus /> Add a card
      </Button>
    </div>
  );
}
