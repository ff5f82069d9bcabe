import type { IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { Hono } from "hono";
import { BadCursorError } from "#lib/site/index/errors.ts";
import type { IndexQueries } from "#lib/site/index/types.ts";
import type { Topic } from "#lib/site/live/topics.ts";
import { readSiteSettings } from "#lib/site/settings.ts";
import { keepAuditing } from "../../audit/keep-auditing.ts";
import { betweenBlocks } from "../../block-in-hand.ts";
import { accountCards, approvals, movableCards } from "../../queries/accounts.ts";
import { cards, countingCards, oneCard } from "../../queries/cards.ts";
import { collections, designs, members, oneCollection } from "../../queries/collections.ts";
import { cardHistory } from "../../queries/history.ts";
import { holders, holdersCsv } from "../../queries/holders.ts";
import { packQueries } from "../../queries/packs.ts";
import { isReady, progress } from "../../queries/progress.ts";
import { refreshStatistics } from "../../queries/statistics.ts";

const queries: IndexQueries = {
  collections,
  collection: oneCollection,
  cards,
  card: oneCard,
  history: cardHistory,
  accountCards,
  approvals,
  movableCards,
  members,
  designs,
  holders,
  holdersCsv,
  countingCards,
  ...packQueries,
};

const latestAudit = keepAuditing(readSiteSettings());

// Only the app reaches this port, through lib/site/index/client.ts, and it has checked the parameters.
const app = new Hono<{ Bindings: { incoming: IncomingMessage } }>();

app.use(async (context, next) => {
  if (!(await isReady())) return context.text("The index is still reading the chain.", 503);
  await next();
});

app.post("/progress", async (context) => {
  const { topics } = (await json(context.env.incoming)) as { topics?: Topic[] };
  return context.json(await betweenBlocks(() => progress(topics)));
});
app.post("/audit", (context) => context.json(latestAudit()));

for (const [name, answer] of Object.entries(queries)) {
  app.post(`/query/${name}`, async (context) => {
    await refreshStatistics();
    try {
      // Reading Node's own request spares making a web Request and its stream.
      return context.json(await answer(await json(context.env.incoming)));
    } catch (error) {
      if (error instanceof BadCursorError) return context.text(error.message, 400);
      throw error;
    }
  });
}

export default app;
