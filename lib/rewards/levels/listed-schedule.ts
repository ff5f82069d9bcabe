import type { Address } from "viem";
import type { Schedule, Step } from "./schedule.ts";

/** A schedule in plain JSON, as the API and the commands give it. */
export interface ListedSchedule {
  collection: Address;
  contract: Address;
  state: "none" | "in-force" | "owner-changed" | "role-withdrawn";
  steps: Step[];
}

export function listedSchedule({ collection, contract, steps, pause }: Schedule): ListedSchedule {
  const state = steps.length === 0 ? "none" : (pause ?? "in-force");
  return { collection, contract, state, steps };
}
