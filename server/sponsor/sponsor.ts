import { type Address, concat, type Hash, keccak256, type PublicClient } from "viem";
import { privateKeyToAddress } from "viem/accounts";
import type { Deployment } from "#lib/site/settings.ts";
import {
  type Payment,
  type SponsoredCall,
  SponsorRefusal,
  type SponsorStatus,
} from "#lib/site/sponsor/types.ts";
import type { SponsorSettings } from "#runtime/sponsor/settings.ts";
import {
  account,
  hasAllowance,
  isWithinShare,
  kindOf,
  link,
  reserveOf,
  type Subject,
  total,
} from "./allowances.ts";
import { type Entry, Ledger } from "./ledger.ts";
import { capped, DATA_FEE_MARGIN, measureYardstick, readDataFee } from "./market.ts";
import { ignoreMissing } from "./outcome.ts";
import { hasOnlyDrawn } from "./pack-rules.ts";
import { applyPolicy, type Covered, type Policy } from "./policy.ts";
import { costOf, Purse } from "./purse.ts";
import { type Pace, Queue } from "./queue.ts";
import { simulate } from "./simulate.ts";
import { Turnstile } from "./turnstile.ts";

export interface SponsorOptions extends Pick<Policy, "isNamed" | "findCard"> {
  client: PublicClient;
  deployment: Deployment;
  settings: SponsorSettings;
  pace: Pace;
  log: (line: string) => void;
  now?: () => number;
}

/** However many visitors ask for the status, the endpoint is asked once in this many polls. */
const STATUS_POLLS = 10;

/** Of cards from a pack, with the reveal's own cost shared among five. */
const MINTS_PER_YARDSTICK = 3n;

const toPayment = ({ id, state, hash }: Entry): Payment => ({ id, state, hash });

/** The fee payer. A request passes the policy, a simulation and the bounds, then joins the queue. */
export class Sponsor {
  readonly #options: SponsorOptions;
  readonly #ledger: Ledger;
  readonly #purse: Purse;
  readonly #queue: Queue;
  /** Replacements may use it too, since a transaction that is stuck holds up the draws behind it. */
  readonly #reserve: bigint;
  readonly #turnstile = new Turnstile();
  readonly #examining = new Map<Hash, Promise<Entry>>();
  #yardstick?: bigint;

  constructor(options: SponsorOptions) {
    const { client, deployment, settings, pace, log, now } = options;
    const { chainId } = deployment;
    const name = `${chainId}-${privateKeyToAddress(settings.key)}`;
    const ledger = new Ledger(settings.dataDir, name, now);
    const purse = new Purse({ client, chainId, settings, ledger });
    this.#options = options;
    this.#ledger = ledger;
    this.#purse = purse;
    this.#reserve = deployment.packsFactory ? reserveOf(settings.budget) : 0n;
    this.#queue = new Queue({ client, chainId, ledger, purse, pace, log });
  }

  async status(): Promise<SponsorStatus> {
    const { settings, pace } = this.#options;
    const market = await this.#purse.market(STATUS_POLLS * pace.pollMs);
    const usualCost = (await this.#measure()) * capped(market.bid, this.#purse.ceiling).price;
    return {
      state: this.#purse.obstacleTo(usualCost, market, this.#reserve) ?? "ready",
      address: this.#purse.address,
      balance: `${market.balance}`,
      spent: `${total(this.#ledger.recent())}`,
      budget: settings.budget?.toString() ?? null,
      paysOpenDrops: settings.paysOpenDrops,
    };
  }

  find(id: Hash): Payment | undefined {
    const entry = this.#ledger.find(id);
    return entry && toPayment(entry);
  }

  /** Throws a `SponsorRefusal`, or resolves once the payment would survive a kill. */
  async pay(call: SponsoredCall): Promise<Payment> {
    const id = keccak256(concat([call.to, call.data]));
    let examining = this.#examining.get(id);
    if (!examining) {
      examining = this.#turnstile
        .pass(async () => (await this.#findStanding(id, call)) ?? this.#admit(id, call))
        .finally(() => this.#examining.delete(id));
      this.#examining.set(id, examining);
    }
    return toPayment(await examining);
  }

  async stop(): Promise<void> {
    await this.#queue.stop();
    this.#ledger.close();
  }

  /** An earlier payment for the same request, unless it fell short or the chain has undone it. */
  async #findStanding(id: Hash, call: SponsoredCall): Promise<Entry | undefined> {
    const { client, pace } = this.#options;
    const entry = this.#ledger.find(id);
    if (entry?.state !== "done" || !entry.hash) return entry?.unmined && entry;
    const isMined =
      this.#ledger.now() - entry.at < pace.patienceMs ||
      (await client.getTransactionReceipt({ hash: entry.hash }).catch(ignoreMissing));
    return isMined && !(await hasOnlyDrawn(client, call)) ? entry : undefined;
  }

  async #admit(id: Hash, call: SponsoredCall): Promise<Entry> {
    const { client, deployment, settings, pace } = this.#options;
    const purse = this.#purse;
    const findCard = (member: Address) => this.#findCard(member);
    const { paysOpenDrops } = settings;
    const covered = await applyPolicy({ ...this.#options, findCard, paysOpenDrops }, call);

    const before = this.#checkSubjects(covered);
    const yardstick = await this.#measure();
    const gas = await simulate({ client, payer: purse.address, yardstick }, call, covered);
    const dataFee = await readDataFee(client, deployment.chainId, call.data);
    const market = await purse.market(pace.pollMs);

    // Nothing is awaited from here on, so no two requests can both take the last of anything.
    if (this.#checkSubjects(covered) !== before) throw new SponsorRefusal("busy");
    const draft = { call, gas, dataFee, bid: capped(market.bid, purse.ceiling) };
    const likelyCost = gas * market.price + dataFee / DATA_FEE_MARGIN;
    // What a member could split must fit in their share. A link's size is the issuer's choice.
    const canBeSplit = covered.operation !== undefined && covered.size > 1;
    if (canBeSplit && !isWithinShare(likelyCost, settings.budget)) {
      throw new SponsorRefusal("too-large");
    }
    const gasOfPacks = (yardstick * BigInt(covered.cardsInPacks)) / MINTS_PER_YARDSTICK;
    if (!isWithinShare(gasOfPacks * market.price, settings.budget))
      throw new SponsorRefusal("too-large");
    const { partOfReserve } = covered;
    let { subjects } = covered;
    let obstacle = purse.obstacleTo(costOf(draft), market, this.#reserve);
    if (obstacle === "over-budget" && partOfReserve) {
      subjects = [...subjects, partOfReserve];
      this.#checkSubjects({ ...covered, subjects });
      // A part may be worth so few payments that one too many would take another opener's first.
      const paid = this.#ledger.chargedTo(partOfReserve);
      const hasHadFirst = paid.some(({ state }) => state === "done");
      if (hasHadFirst && !isWithinShare(total(paid) + likelyCost, this.#reserve)) {
        throw new SponsorRefusal("allowance");
      }
      obstacle = purse.obstacleTo(costOf(draft), market, 0n);
    }
    if (obstacle) throw new SponsorRefusal(obstacle);
    return this.#queue.add({ id, subjects }, draft, market.nonce);
  }

  /** Returns a mark of what was paid for them. A simulation holds only while that stays the same. */
  #checkSubjects({ subjects, waitsFor }: Covered): string {
    const { budget } = this.#options.settings;
    const latest = [...waitsFor, ...subjects].map((subject) => {
      const paid = this.#ledger.chargedTo(subject);
      if (paid.some(({ unmined }) => unmined)) throw new SponsorRefusal("busy");
      if (subjects.includes(subject) && !hasAllowance(subject, paid, budget)) {
        throw new SponsorRefusal("allowance");
      }
      return paid.at(-1)?.row;
    });
    return latest.join();
  }

  /** A member who has just sent their last card away gets a link's few requests to tidy up with. */
  async #findCard(member: Address): Promise<Subject | undefined> {
    const held = await this.#options.findCard(member);
    if (held) return held;
    const charged = this.#ledger.chargedTo(account(member)).flatMap(({ subjects }) => subjects);
    const last = charged.findLast((subject) => kindOf(subject) === "card");
    return last && link("after", last);
  }

  async #measure(): Promise<bigint> {
    return (this.#yardstick ??= await measureYardstick(this.#options.client));
  }
}
