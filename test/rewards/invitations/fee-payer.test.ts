import assert from "node:assert/strict";
import { after, test } from "node:test";
import { showsSigns } from "#lib/chain/transactions/signs.ts";
import { planClaimInvitation } from "#lib/rewards/invitations/claim.ts";
import { fillDraft } from "#lib/rewards/invitations/draft.ts";
import { draftInvitations } from "#lib/rewards/invitations/draft-invitations.ts";
import { MAX_QUANTITY } from "#lib/rewards/invitations/find-obstacles.ts";
import { placeOf } from "#lib/rewards/invitations/place.ts";
import { planActivation } from "#lib/rewards/invitations/plan-activation.ts";
import { linksOf } from "#lib/rewards/invitations/roster.ts";
import { surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { member } from "../../sheets/support.ts";
import { membersOf, startPayer } from "../../sponsor/payer.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { sendAll } from "../../support/transactions.ts";
import { sheetOf, SITE } from "./support.ts";

const chain = await startDeployedChain();
after(() => chain.stop());

test("the fee payer pays for the largest invitation, once", async (t) => {
  const { client, deployment } = chain;
  const members = await membersOf(chain);
  const payer = await startPayer(t, chain, members);
  const place = placeOf(deployment, members.collection);
  const sheet = await sheetOf(`Card,Level,Quantity\n${"K".repeat(128)},2,${MAX_QUANTITY}`);
  const [link] = linksOf(
    await fillDraft(await draftInvitations(client, { place, site: SITE, sheet })),
  );
  assert.ok(link);
  const activation = await planActivation(client, await surveyLinks(client, place, [link]));
  assert.deepEqual(activation.mints, { collection: members.collection, cards: MAX_QUANTITY });
  await sendAll(chain, activation);

  const claims = await Promise.all(
    [1, 2].map((number) => planClaimInvitation(place, link, member(number))),
  );
  const areDelivered = () => Promise.all(claims.map(({ signs }) => showsSigns(client, signs)));
  assert.deepEqual(await areDelivered(), [false, false]);
  await payer.pay(claims[0].calls[0]);
  assert.equal(await members.read.balanceOf([member(1)]), BigInt(MAX_QUANTITY));
  await assert.rejects(payer.pay(claims[1].calls[0]), /has been claimed/);
  assert.deepEqual([await payer.sent(), await areDelivered()], [1, [true, false]]);
});
