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
