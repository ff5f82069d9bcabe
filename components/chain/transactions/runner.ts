import type { Address, TransactionReceipt } from "viem";
import { currentSite } from "#components/site/site-context.tsx";
import { markStale } from "#components/site/stale-store.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";
import { pause } from "#lib/base/pause.ts";
import { fetchStatus } from "#lib/site/index/api.ts";
import type { Sender, Sent } from "#lib/chain/senders/sender.ts";
import { halveRefused } from "#lib/chain/transactions/halve.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { showsSigns } from "#lib/chain/transactions/signs.ts";
import { wentThrough } from "#lib/holder/passkeys/entry-point.ts";
import { chainClient } from "../client.ts";
import { walletStore } from "../wallet/wallet-store.ts";
import { type AccountKind, callsLeft, type Run, type Stage } from "./run.ts";
import { abandonRun, isAside, runStore, setRun, updateRun } from "./run-store.ts";
import { kindOf, openSender } from "./senders.ts";

const PACE = {
  local: { pollMs: 150, patienceMs: 5000, indexPatienceMs: 5000 },
  remote: { pollMs: 1500, patienceMs: 120_000, indexPatienceMs: 15_000 },
};

/** Takes one run from the user's consent to its end, and keeps the store told. */
class Runner {
  #run: Run;
  readonly #receipts: TransactionReceipt[] = [];
  readonly #pace;
  #unpaid?: Call;
  /** By which all that went through was on the chain. */
  #lastBlock?: bigint;

  constructor(run: Run) {
    this.#run = run;
    this.#pace = {
      ...PACE[currentSite().isLocalChain ? "local" : "remote"],
      signal: run.waiting.signal,
    };
  }

  async start(kind: AccountKind, account: Address): Promise<void> {
    this.#update({ kind, account, stage: { name: "signing" } });
    await this.#finish(async () => this.#sendAll(await openSender(kind, account)));
  }

  async resume(kind: AccountKind, account: Address, sent: Sent): Promise<void> {
    await this.#finish(async () => this.#follow(await openSender(kind, account), sent));
  }

  #update(change: Partial<Run>): void {
    this.#run = { ...this.#run, ...change };
    if (!this.#run.waiting.signal.aborted) updateRun(this.#run);
  }

  async #sendAll(sender: Sender): Promise<void> {
    // A run that was set aside opens no prompt out of the blue.
    while (!this.#run.waiting.signal.aborted && !isAside(this.#run)) {
      const [first, ...others] = callsLeft(this.#run);
      if (!first) return;
      this.#update({ stage: { name: "signing", prompt: sender.prompt } });
      const sent = await sender.send([first, ...others]).catch((error) => this.#halve(error));
      if (!sent) continue;
      this.#update({ stage: { name: "pending", sent }, lastHash: sent.hash });
      await this.#follow(sender, sent);
    }
  }

  /** Splits the next call, if its size may be why it could not be sent. */
  #halve(error: unknown): undefined {
    const { stepsDone } = this.#run;
    const smaller = halveRefused(callsLeft(this.#run), error);
    if (!smaller) throw error;
    const calls = [...this.#run.calls.slice(0, stepsDone), ...smaller];
    this.#update({ calls, steps: calls.length, wasSplit: true });
  }

  async #follow(sender: Sender, sent: Sent): Promise<void> {
    const { receipts, problem, unpaid, wasSpedUp } = await sender.follow(sent, {
      ...this.#pace,
      calls: callsLeft(this.#run).slice(0, sent.calls),
      onUpdate: (sent) => this.#update({ stage: { name: "pending", sent } }),
    });
    if (this.#run.isByWallet && !receipts.every(wentThrough)) {
      throw new UserError("The fee was paid, but the action itself failed and changed nothing.");
    }
    this.#unpaid = unpaid;
    this.#receipts.push(...receipts);
    this.#lastBlock = this.#receipts.at(-1)?.blockNumber;
    this.#update({
      stepsDone: this.#run.stepsDone + (problem ? receipts.length : sent.calls),
      lastHash: receipts.at(-1)?.transactionHash ?? this.#run.lastHash,
      wasSpedUp,
      ...(!problem && { stage: { name: "indexing" } }),
    });
    if (problem) throw new UserError(problem);
  }

  /** Anybody may send a claim, and the member's own then fails though they have its card. */
  async #passIfDelivered(error: unknown): Promise<void> {
    const { plan, steps } = this.#run;
    if (!(await showsSigns(chainClient(), plan.signs))) throw error;
    this.#lastBlock = await chainClient().getBlockNumber({ cacheTime: 0 });
    this.#update({ stepsDone: steps, lastHash: undefined, stage: { name: "indexing" } });
  }

  /** An index that is down or far behind is the banner's business, and holds nothing up. */
  async #awaitIndex(): Promise<void> {
    const block = Number(this.#lastBlock ?? 0);
    const deadline = performance.now() + this.#pace.indexPatienceMs;
    while (performance.now() < deadline) {
      const status = await fetchStatus().catch(() => undefined);
      // With the index down, it is the chain's head that tells the site what has changed.
      if ((status?.indexedBlock ?? status?.chainBlock ?? Infinity) >= block) return;
      await pause(this.#pace.pollMs);
    }
  }

  async #finish(work: () => Promise<void>): Promise<void> {
    const end = (status: "done" | "failed" | "declined", stage: Stage): void => {
      if (this.#lastBlock !== undefined) markStale();
      this.#update({ stage });
      this.#run.settle({ status, receipts: this.#receipts });
    };

    try {
      await work().catch((error: unknown) => this.#passIfDelivered(error));
      await this.#awaitIndex();
      if (this.#run.stepsDone === this.#run.steps) end("done", { name: "done" });
      else end("declined", { name: "stopped" });
    } catch (error) {
      if (this.#run.waiting.signal.aborted) return;
      if (this.#unpaid) {
        // Not settled: a wallet may yet pay, and the form that waits for this must hear of that.
        this.#update({
          stage: { name: "failed", problem: explainError(error), unpaid: this.#unpaid },
        });
      } else if (error instanceof UserError || classifyError(error) !== "rejected") {
        end("failed", { name: "failed", problem: explainError(error) });
      } else if (this.#run.stepsDone > 0) {
        end("declined", { name: "stopped" });
      } else {
        abandonRun(this.#run);
      }
    }
  }
}

/** The user has agreed to the plan under review. */
export function startRun(kind: AccountKind, account: Address): void {
  const { run } = runStore.get();
  if (run?.stage.name === "review") void new Runner(run).start(kind, account);
}

/** Starts a run that has had no review, or gives it one if the account isn't ready to sign now. */
export async function startAgreedRun(run: Run): Promise<void> {
  const { address, chainId } = walletStore.get();
  const isReady = address && address === run.account && chainId === currentSite().chain.id;
  const kind = isReady && (await kindOf(address, run.calls).catch(() => undefined));
  if (run.waiting.signal.aborted) return;
  if (kind && kind !== "contract") await new Runner(run).start(kind, address);
  else setRun({ ...run, isAgreed: false, stage: { name: "review" } });
}

export function resumeRun(run: Run): void {
  const { kind = "key", account, stage } = run;
  if (account && stage.name === "pending") void new Runner(run).resume(kind, account, stage.sent);
}
