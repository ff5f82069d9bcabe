import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Hash } from "viem";
import { writeCsv } from "#lib/sheets/write-csv.ts";
import { member } from "../../test/sheets/support.ts";
import { runCli } from "../../test/support/cli.ts";
import type { DeployedChain } from "../../test/support/deployed-chain.ts";

const CARDS = 10_000;
const TARGET_SECONDS = 60;

/** Bare OpenZeppelin's gas for each card of a batch of 100, as `npm run bench:gas` measures it. */
const BARE = { airdrop: 47_263, oneAddress: 25_158 };

const each = (row: (at: number) => [string, string, number]) =>
  Array.from({ length: CARDS }, (_, at) => row(at));

const SHEETS = [
  {
    title: "10,000 addresses, one name",
    rows: each((at) => [member(at), "Member", 1]),
    bare: BARE.airdrop,
    target: 1.04,
  },
  {
    title: "10,000 addresses, distinct names",
    rows: each((at) => [member(at), `Card ${at}`, 1]),
    bare: BARE.airdrop,
    target: 1.13,
  },
  {
    title: "one address",
    rows: [[member(0), "Member", CARDS]],
    bare: BARE.oneAddress,
    target: 1.08,
  },
];

/** Mints each sheet by the command, prints its time and gas, and says whether the targets hold. */
export async function benchMinting(chain: DeployedChain): Promise<boolean> {
  const file = join(chain.dataDir, "airdrop.csv");
  let holds = true;
  console.log("| 10,000 cards to | seconds | transactions | gas a card | × bare | target |");
  console.log("|---|--:|--:|--:|--:|--:|");
  for (const { title, rows, bare, target } of SHEETS) {
    await writeFile(file, writeCsv([["recipient", "name", "quantity"], ...rows]));
    const collection = await chain.newCollection();

    const start = performance.now();
    const run = await runCli([
      "mint",
      file,
      "--collection",
      collection,
      "--yes",
      "--json",
      ...chain.flags,
    ]);
    const seconds = (performance.now() - start) / 1000;
    if (run.failed) throw new Error(String(run.stderr));
    const { minted, transactions } = JSON.parse(String(run.stdout)) as {
      minted: number;
      transactions: Hash[];
    };
    if (minted !== CARDS) throw new Error(`${minted} of ${CARDS} cards were minted.`);

    const receipts = await Promise.all(
      transactions.map((hash) => chain.client.getTransactionReceipt({ hash })),
    );
    const gas = receipts.reduce((sum, { gasUsed }) => sum + Number(gasUsed), 0) / CARDS;
    holds &&= seconds <= TARGET_SECONDS && gas / bare <= target;
    const figures = [
      seconds.toFixed(1),
      transactions.length,
      Math.round(gas),
      (gas / bare).toFixed(3),
      target,
    ];
    console.log(`| ${title} | ${figures.join(" | ")} |`);
  }
  return holds;
}
