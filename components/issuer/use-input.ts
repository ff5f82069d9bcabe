import { useState } from "react";
import { explainError } from "#lib/chain/errors/explain.ts";

/** What a form needs of an input. `useAddressInput` is one too. */
export interface Checkable<Value> {
  /** Shows the input's problem, or returns its value. */
  check: () => Value | undefined;
  clear: () => void;
}

export interface Input<Value> extends Checkable<Value> {
  /** Undefined while the text has a problem. */
  value: Value | undefined;
  /** To spread on a `TextField`, `TextArea` or `SelectField`. */
  field: {
    value: string;
    problem: string | undefined;
    onChange: (event: { target: { value: string } }) => void;
  };
}

/**
 * Text that `parse` turns into a value, or refuses by throwing a `UserError`. Until it is edited,
 * and again once cleared, it shows `current`, and so follows the chain.
 */
export function useInput<Value>(parse: (text: string) => Value, current = ""): Input<Value> {
  const [edited, setEdited] = useState<string>();
  const [isChecked, setChecked] = useState(false);
  const text = edited ?? current;
  const { value, problem } = attempt(() => parse(text));

  return {
    value,
    field: {
      value: text,
      problem: isChecked ? problem : undefined,
      onChange: (event) => setEdited(event.target.value),
    },
    check: () => {
      setChecked(true);
      return value;
    },
    clear: () => {
      setEdited(undefined);
      setChecked(false);
    },
  };
}

export function attempt<Value>(parse: () => Value): { value?: Value; problem?: string } {
  try {
    return { value: parse() };
  } catch (error) {
    return { problem: explainError(error) };
  }
}
