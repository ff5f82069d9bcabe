import { useCallback, useRef, useState } from "react";
import type { Address } from "viem";
import { judge, type Verdict } from "#lib/holder/door/judge.ts";
import { parseRule } from "#lib/holder/door/parse-rule.ts";
import type { DoorBook } from "./door-book.ts";

/** The last pass, with no verdict while it is being checked. */
export interface Shown {
  text: string;
  verdict?: Verdict;
}

interface Verdicts {
  shown?: Shown;
  /** Judges a pass, and enters a yes in the book. */
  check: (text: string, isFurther?: boolean) => Promise<void>;
  clear: () => void;
}

const NO_RULE: Verdict = { kind: "unknown", reason: "The rule has a mistake. Mend it first." };

export function useVerdict(collection: Address, book: DoorBook): Verdicts {
  const [shown, setShown] = useState<Shown>();
  const queue = useRef(Promise.resolve());

  async function checkNow(text: string, isFurther?: boolean): Promise<void> {
    setShown({ text });
    const { entries, rule: fields } = book.read();
    const { rule } = parseRule(fields);
    const verdict = rule
      ? await judge({ origin: location.origin, collection, rule }, { text, entries, isFurther })
      : NO_RULE;
    if (verdict.kind === "yes") book.write({ entries: [...book.read().entries, verdict.entry] });
    setShown({ text, verdict });
  }

  return {
    shown,
    // One at a time, or a pass that is pasted while it is scanned would get in twice.
    check: (...pass) => (queue.current = queue.current.then(() => checkNow(...pass))),
    clear: useCallback(() => setShown(undefined), []),
  };
}
