import { setTimeout } from "node:timers/promises";
import { BaseError, createPublicClient, http } from "viem";
import type { Audit } from "#lib/site/index/types.ts";
import { factoriesOf, type SiteSettings } from "#lib/site/settings.ts";
import { noteDamage, withdrawNote } from "../damage-note.ts";
import { isReady } from "../queries/progress.ts";
import { Auditor } from "./auditor.ts";
import { sampleInTurn } from "./sample.ts";

const UNTIL_READY_MS = 1000;
const BETWEEN_LOOKS_MS = 30_000;
/** Ample for the index to follow a reorganisation: it asks for the chain's head every few seconds. */
const IN_DOUBT_MS = 10_000;

/** Audits the index for as long as it runs. The function that it returns gives the latest result. */
export function keepAuditing({ rpcUrl, deployment }: SiteSettings): () => Audit {
  const chain = createPublicClient({ transport: http(rpcUrl, { retryCount: 1 }), ccipRead: false });
  const auditor = new Auditor(chain, sampleInTurn(factoriesOf(deployment)));

  /** Gives the time until the next look. */
  async function takeTurn(): Promise<number> {
    if (!(await isReady())) return UNTIL_READY_MS;
    const before = auditor.audit;
    await auditor.look();
    announceChange(before, auditor.audit);
    return auditor.isInDoubt ? IN_DOUBT_MS : BETWEEN_LOOKS_MS;
  }

  async function run(): Promise<void> {
    for (let wait = UNTIL_READY_MS; ;) {
      await setTimeout(wait, undefined, { ref: false });
      wait = await takeTurn().catch((error: unknown) => {
        // viem's messages hold the endpoint's URL, and Ponder reports an outage itself.
        if (!(error instanceof BaseError))
          console.error(`The index could not be audited: ${error}`);
        return BETWEEN_LOOKS_MS;
      });
    }
  }
  void run();
  return () => auditor.audit;
}

function announceChange({ differences: before }: Audit, { differences }: Audit): void {
  if (before.length === 0 && differences.length > 0) {
    console.error(`${differences[0]} Restart Keepsake, and it will rebuild the index.`);
    noteDamage(differences);
  } else if (before.length > 0 && differences.length === 0) {
    console.error("The index agrees with the chain again.");
    withdrawNote();
  }
}
