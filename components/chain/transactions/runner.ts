import type { Address, TransactionReceipt } from "viem";
import { chainClient } from "../client.ts";
import { currentSite } from "#components/site/site-context.tsx";
import { walletActions } from "../wallet/wallet-store.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";
import { pause } from "#lib/base/pause.ts";
import { fetchStatus } from "#lib/site/index/api.ts";
import { nextBundle, readBundling, watchBundle } from "#lib/chain/transactions/bundle.ts";
import { explainFate } from "#lib/chain/transactions/explain-fate.ts";
import { sendCalls, type Sent } from "#lib/chain/transactions/send.ts";
import { watchTransaction } from "#lib/chain/transactions/watch.ts";
import { abandonRun, type Run, runStore, setRun, type Stage } from "./run-store.ts";

const PACE = {
  local: { pollMs: 150, patienceMs: 5000, indexPatienceMs: 5000 },
  remote: { pollMs: 1500, patienceMs: 120_000, indexPatienceMs: 15_000 },
};

/** Takes one run from the user's consent to its end, and keeps the store told. */
class Runner {
  #run: Run;
  readonly #receipts: TransactionReceipt[] = [];
  readonly #pace;

  constructor(run: Run) {
    this.#run = run;
    this.#pace = {
      ...PACE[currentSite().isLocalChain ? "local" : "remote"],
      signal: run.waiting.signal,
    };
  }

  async start(account: Address): Promise<void> {
    this.#update({ account, stage: { name: "signing" } });
    await this.#finish(() => this.#sendAll(account));
  }

  async resume(sent: Sent): Promise<void> {
    await this.#finish(() => this.#follow(sent));
  }

  #update(change: Partial<Run>): void {
    this.#run = { ...this.#run, ...change };
    if (!this.#run.waiting.signal.aborted) setRun(this.#run);
  }

  async #sendAll(account: Address): Promise<void> {
    const { chain } = currentSite();
    const { calls } = this.#run.plan;
    const wallet = await walletActions().client();
    const bundling = calls.length > 1 ? await readBundling(wallet, chain.id) : "none";

    for (;;) {
      const [first, ...others] = nextBundle(calls.slice(this.#run.stepsDone), bundling);
      if (!first || this.#run.waiting.signal.aborted) return;
      this.#update({ stage: { name: "signing" } });
      const sender = { client: chainClient(), wallet, chain, account };
      await this.#follow(await sendCalls(sender, first, others));
    }
  }

  async #follow(sent: Sent): Promise<void> {
    const client = chainClient();
    this.#update({ stage: { name: "pending", sent } });

    if ("bundleId" in sent) {
      const fate = await watchBundle(() => walletActions().client(), sent.bundleId, this.#pace);
      for (const hash of fate.hashes) {
        const pollingInterval = this.#pace.pollMs;
        this.#record(await client.waitForTransactionReceipt({ hash, pollingInterval }));
      }
      if (!fate.isComplete) {
        this.#update({ stepsDone: this.#run.stepsDone + fate.hashes.length });
        throw new UserError("The wallet reports that a transaction failed or was not sent.");
      }
    } else {
      this.#update({ lastHash: sent.transaction.hash });
      const fate = await watchTransaction(client, sent.transaction, {
        ...this.#pace,
        onUpdate: (transaction) =>
          this.#update({ stage: { name: "pending", sent: { ...sent, transaction } } }),
      });
      if (fate.kind !== "mined" || fate.receipt.status !== "success") {
        throw new UserError(await explainFate(client, fate));
      }
      this.#record(fate.receipt);
      this.#update({ wasSpedUp: fate.wasSpedUp });
    }
    this.#update({ stepsDone: this.#run.stepsDone + sent.calls, stage: { name: "indexing" } });
  }

  #record(receipt: TransactionReceipt): void {
    this.#receipts.push(receipt);
    this.#update({ lastHash: receipt.transactionHash });
  }

  /** An index that is down or far behind is the banner's business, and holds nothing up. */
  async #awaitIndex(): Promise<void> {
    const block = Number(this.#receipts.at(-1)?.blockNumber ?? 0);
    const deadline = performance.now() + this.#pace.indexPatienceMs;
    while (performance.now() < deadline) {
      const status = await fetchStatus().catch(() => undefined);
      if ((status?.indexedBlock ?? Infinity) >= block) return;
      await pause(this.#pace.pollMs);
    }
  }

  async #finish(work: () => Promise<void>): Promise<void> {
    const end = (status: "done" | "failed" | "declined", stage: Stage): void => {
      this.#update({ stage });
      this.#run.settle({ status, receipts: this.#receipts });
    };

    try {
      await work();
      await this.#awaitIndex();
      if (this.#run.stepsDone === this.#run.steps) end("done", { name: "done" });
      else end("declined", { name: "stopped" });
    } catch (error) {
      if (this.#run.waiting.signal.aborted) return;
      if (classifyError(error) !== "rejected") {
        end("failed", { name: "failed", problem: explainError(error) });
      } else if (this.#run.stepsDone > 0) {
        end("declined", { name: "stopped" });
      } else {
        abandonRun();
      }
    }
  }
}

/** The user has agreed to the plan under review. */
export function startRun(account: Address): void {
  const { run } = runStore.get();
  if (run?.stage.name === "review") void new Runner(run).start(account);
}

export function resumeRun(run: Run): void {
  if (run.stage.name === "pending") void new Runner(run).resume(run.stage.sent);
}
