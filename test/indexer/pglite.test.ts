import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { it } from "node:test";
import { packageFolder } from "#runtime/index/indexer-root.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { actionsOn } from "./collection-actions.ts";
import { startIndex } from "./start-index.ts";

const { PGlite } = createRequire(join(packageFolder("ponder"), "/"))("@electric-sql/pglite");

/** Ponder writes more than 20 changed rows through a temporary table of the same name. */
const CARDS = 25;

it("builds its indexes on its own table of cards, and not on Ponder's temporary one", async (test) => {
  const chain = await startDeployedChain();
  test.after(chain.stop);
  const { mintRows, send } = actionsOn(chain, await chain.newCollection());
  await mintRows([{ recipient: chain.address(2), name: "Pawn", level: 1, quantity: CARDS }]);
  // So far apart that the backfill has stored the cards before it changes them.
  await chain.controls.mine({ blocks: 300 });
  for (let id = 0n; id < CARDS; id++) await send(1, "setLevel", id, 2n);
  await chain.controls.mine({ blocks: 100 });

  const { caughtUp, stop } = await startIndex(chain);
  await caughtUp().finally(stop);

  const database = new PGlite(globSync(join(chain.dataDir, "index/keepsake_*"))[0]);
  const { rows } = await database
    .query("select schemaname from pg_indexes where indexname = 'card_by_age'")
    .finally(() => database.close());
  assert.match(rows[0].schemaname, /^keepsake_/);
});
