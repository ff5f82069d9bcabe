import * as fc from "fast-check";
import { type Address, maxUint256, zeroAddress } from "viem";
import type { TestChain } from "../support/chain.ts";
import { actionsOn } from "./collection-actions.ts";

export const ACCOUNTS = [1, 2, 3, 4, 5, 6];

/** Among them, what SQL, COPY, JSON and text decoders each treat in a way of their own. */
const NAMES = ["King", "Queen", "", "\uFEFFBom", "nul\0", "\\N\t\\.\n\r", "'\"%_{,}", "王 👑"];

const KINDS = [
  ...["mint", "batch", "mintWithId", "level", "burn", "whitelist", "approve", "approveAll"],
  ...["transfer", "transfer", "transfer", "transfer"],
] as const;

const account = fc.constantFrom(...ACCOUNTS);
const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  first: account,
  second: account,
  name: fc.constantFrom(...NAMES),
  pick: fc.nat(),
  level: fc.integer({ min: 1, max: 4 }),
  flag: fc.boolean(),
  seconds: fc.integer({ min: 1, max: 500_000 }),
});

export interface RandomHistory {
  /** Every id that was ever minted. */
  ids: bigint[];
  play(steps: number): Promise<void>;
  /** Gives a function that forgets what is played from now on, as a reorganisation does. */
  mark(): () => void;
}

/** Valid actions of every kind, the same for the same seed. It knows owners, but no clocks. */
export function randomHistory(chain: TestChain, collection: Address, seed: number): RandomHistory {
  const { send, mint, mintRows, transfer, whitelist } = actionsOn(chain, collection);
  let owners = new Map<bigint, number>();
  const ids: bigint[] = [];
  let nextId = 0n;

  function minted(owner: number, id = nextId++): bigint {
    owners.set(id, owner);
    ids.push(id);
    return id;
  }

  function take(choice: typeof step extends fc.Arbitrary<infer Step> ? Step : never) {
    const { kind, first, second, name, pick, level, flag } = choice;
    const [id, owner] = [...owners][pick % owners.size] ?? [];
    if (kind === "mint" || id === undefined || owner === undefined) {
      minted(first);
      return mint(name, first);
    }
    switch (kind) {
      case "batch":
        [first, first, second].forEach((to) => minted(to));
        return mintRows([
          { recipient: chain.address(first), name, level, quantity: 2 },
          { recipient: chain.address(second), name: "King", level: 1, quantity: 1 },
        ]);
      case "mintWithId":
        return send(
          1,
          "mintWithId",
          chain.address(first),
          minted(first, maxUint256 - BigInt(ids.length)),
        );
      case "level":
        return send(1, "setLevel", id, BigInt(level));
      case "burn":
        owners.delete(id);
        return send(owner, "burn", id);
      case "whitelist":
        return whitelist(flag ? 5 : 6, level > 1);
      case "approve":
        return send(owner, "approve", level > 1 ? chain.address(first) : zeroAddress, id);
      case "approveAll":
        return send(first, "setApprovalForAll", chain.address((first % 6) + 1), level > 1);
      default:
        owners.set(id, first);
        return transfer(id, owner, first);
    }
  }

  return {
    ids,
    mark() {
      const marked = { owners: new Map(owners), count: ids.length, nextId };
      return () => {
        ({ owners, nextId } = marked);
        ids.length = marked.count;
      };
    },
    async play(steps) {
      for (const choice of await fc.sample(step, {
        seed: seed++,
        numRuns: steps,
        unbiased: true,
      })) {
        await chain.controls.increaseTime({ seconds: choice.seconds });
        await take(choice);
      }
    },
  };
}
