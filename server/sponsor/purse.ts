import { type Address, type Hex, type LocalAccount, type PublicClient } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import type { Outage } from "#lib/site/sponsor/types.ts";
import type { SponsorSettings } from "#runtime/sponsor/settings.ts";
import { total } from "./allowances.ts";
import type { Ledger, Unmined } from "./ledger.ts";
import { type Market, readMarket } from "./market.ts";

export type Draft = Omit<Unmined, "versions">;

export function costOf({ gas, bid, dataFee }: Pick<Draft, "gas" | "bid" | "dataFee">): bigint {
  return gas * bid.price + dataFee;
}

interface PurseParts {
  client: PublicClient;
  chainId: number;
  settings: SponsorSettings;
  ledger: Ledger;
}

/** The key, and the bounds on the money that it spends. */
export class Purse {
  readonly address: Address;
  readonly ceiling: bigint;
  readonly #account: LocalAccount;
  readonly #parts: PurseParts;
  #market?: { at: number; reading: Promise<Market> };

  constructor(parts: PurseParts) {
    this.#parts = parts;
    this.#account = privateKeyToAccount(parts.settings.key);
    this.address = this.#account.address;
    this.ceiling = parts.settings.maxGasPrice;
  }

  /** A crowd shares one reading. */
  market(maxAgeMs: number): Promise<Market> {
    const at = performance.now();
    if (!this.#market || at - this.#market.at >= maxAgeMs) {
      const reading = readMarket(this.#parts.client, this.address);
      this.#market = { at, reading };
      reading.catch(() => this.forgetMarket());
    }
    return this.#market.reading;
  }

  forgetMarket(): void {
    this.#market = undefined;
  }

  /** What stands in the way of risking `cost` on top of all that is under way, with `reserve` left in the budget. */
  obstacleTo(
    cost: bigint,
    { price, balance }: Market,
    reserve = 0n,
  ): Exclude<Outage, "off"> | undefined {
    const { ledger, settings } = this.#parts;
    if (price > this.ceiling) return "fees-high";
    if (
      settings.budget !== undefined &&
      total(ledger.recent()) + cost + reserve > settings.budget
    ) {
      return "over-budget";
    }
    return total(ledger.waiting()) + cost > balance ? "no-coin" : undefined;
  }

  sign({ nonce, call, gas, bid }: Draft): Promise<Hex> {
    const fees =
      bid.tip === undefined
        ? ({ type: "legacy", gasPrice: bid.price } as const)
        : ({ type: "eip1559", maxFeePerGas: bid.price, maxPriorityFeePerGas: bid.tip } as const);
    const { chainId } = this.#parts;
    return this.#account.signTransaction({ chainId, nonce, gas, ...call, ...fees });
  }
}
