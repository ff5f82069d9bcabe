import { InvalidArgumentError } from "commander";
import { explainError } from "#lib/chain/errors/explain.ts";

/** Makes one of the console's parsers a flag's, so that commander names the flag in a refusal. */
export function argumentFrom<Value>(parse: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError(explainError(error));
    }
  };
}

/** A drop's or a pack's, which count from 0. */
export function idArgument(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0 up.");
}
