import { createStore } from "#components/base/store.ts";
import type { Haul } from "#lib/rewards/packs/opening.ts";
import type { Pack } from "#lib/rewards/packs/pack.ts";

export type Act =
  | { name: "drawing" }
  | { name: "postponed" }
  | { name: "failed"; problem: string }
  | { name: "shown"; haul: Haul };

/** One opening on the screen, from the burn of its packs to its cards. */
export interface Ceremony {
  pack: Pack;
  openingId: number;
  act: Act;
}

export const ceremonyStore = createStore<{ ceremony?: Ceremony }>({});

export function endCeremony(): void {
  ceremonyStore.set({ ceremony: undefined });
}
