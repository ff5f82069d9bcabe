import { type Address, parseEther, zeroAddress } from "viem";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { createReader, createSigner } from "#lib/chain/clients.ts";
import { demoAccount, localChain } from "#lib/chain/local.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type * as Calls from "#lib/collection/collection-call.ts";
import type * as Creating from "#lib/rewards/drops/create-drop.ts";
import { nativeCurrency } from "#lib/rewards/drops/currency.ts";
import { NEVER } from "#lib/rewards/drops/drop.ts";
import type * as Links from "#lib/rewards/drops/links.ts";
import type * as Scheduling from "#lib/rewards/levels/set-schedule.ts";
import type { Deployment } from "#lib/site/settings.ts";
import { createControls } from "#runtime/chain/anvil.ts";
import type { Checkout } from "./checkout.ts";

export interface Founding {
  release: Checkout;
  rpcUrl: string;
  /** What points the release's command at its data folder. */
  flags: string[];
  deployment: Deployment;
  collection: Address;
}

const member = (number: number): Address => demoAccount(number).address;

/** Red, one pixel. */
const PICTURE =
  "0x89504e470d0a1a0a0000000d4948445200000001000000010802000000907753de0000000c49444154789c63f8cfc0000003010100c9fe92ef0000000049454e44ae426082";

async function send(rpcUrl: string, from: number, calls: TransactionPlan["calls"]): Promise<void> {
  const signer = createSigner(localChain, rpcUrl, demoAccount(from).privateKey);
  for (const { to, data } of calls) {
    await signer.sendTransactionSync({ to, data, throwOnReceiptRevert: true });
  }
}

/** Forty days of a collection, with something in every list of the API. */
export async function giveHistory({ release, rpcUrl, collection: to }: Founding): Promise<void> {
  const { collectionCall } = await release.load<typeof Calls>("collection-call.ts");
  const as = (from: number, ...calls: ReturnType<typeof collectionCall>[]) =>
    send(
      rpcUrl,
      from,
      calls.map((data) => ({ to, data })),
    );
  const design = {
    description: "Here from the first day.",
    traits: [{ name: "Season", value: "Spring" }],
    imageUrl: "",
    pictureType: "image/png",
    picture: PICTURE,
  } as const;

  await as(
    1,
    collectionCall("setDesign", ["Founder", design]),
    ...["Founder", "등대", "Lent", "Burned"].map((name) =>
      collectionCall("mintCard", [name, member(2)]),
    ),
    collectionCall("setLevel", [1n, 4n]),
    collectionCall("setHoldingTimeWhitelistedAddress", [member(5), true]),
    collectionCall("setOperatorBlocked", [member(6), true]),
  );
  await createControls(rpcUrl).increaseTime({ seconds: 40 * SECONDS_PER_DAY });
  await as(
    2,
    collectionCall("transferFrom", [member(2), member(3), 1n]),
    collectionCall("transferFrom", [member(2), member(5), 2n]),
    collectionCall("burn", [3n]),
    collectionCall("approve", [member(3), 0n]),
    collectionCall("setApprovalForAll", [member(4), true]),
  );
}

/** A level schedule and a drop of each kind, as the console sets them up. Returns a claim link. */
export async function offerRewards(founding: Founding): Promise<string> {
  const { release, rpcUrl, deployment, collection } = founding;
  const { planSetSchedule } = await release.load<typeof Scheduling>("set-schedule.ts");
  const { planCreateDrop } = await release.load<typeof Creating>("create-drop.ts");
  const { createLinkKeys, linkUrl } = await release.load<typeof Links>("drops/links.ts");
  const client = createReader(localChain, rpcUrl);

  const heldFor = 30 * SECONDS_PER_DAY;
  const levels = { contract: deployment.levels, collection };
  await send(rpcUrl, 1, (await planSetSchedule(client, levels, [{ level: 2, heldFor }])).calls);

  const [key, spareKey] = createLinkKeys(2);
  if (!key || !spareKey) throw new Error("The release made no links.");
  const drop = {
    ...{ chainId: deployment.chainId, contract: deployment.drops, collection },
    ...{ total: 10, perWallet: 1, heldFor: 0, opensAt: 0, closesAt: NEVER },
    ...{ price: 0n, currency: nativeCurrency(localChain), payout: zeroAddress },
  };
  const drops: Creating.NewDrop[] = [
    { ...drop, id: 0, kind: "open", name: "Visitor", price: parseEther("0.01"), payout: member(1) },
    { ...drop, id: 1, kind: "allowlist", name: "Listed", entries: [member(2), member(3)] },
    { ...drop, id: 2, kind: "holders", name: "Loyal", heldFor },
    {
      ...drop,
      id: 3,
      kind: "links",
      name: "Guest",
      total: 2,
      entries: [key.address, spareKey.address],
    },
  ];
  for (const terms of drops) await send(rpcUrl, 1, (await planCreateDrop(client, terms)).calls);
  return linkUrl("", { ...drop, id: 3 }, key);
}
