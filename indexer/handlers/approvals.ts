import { approvalForAll } from "ponder:schema";
import { getAddress, zeroAddress } from "viem";
import { changeCard, onCollection } from "./common.ts";

onCollection("Approval", ({ args: { account, id } }, scene) =>
  changeCard(scene, id, () =>
    account === zeroAddress
      ? { approved: null, approvedAt: null }
      : { approved: getAddress(account), approvedAt: scene.time },
  ),
);

onCollection("ApprovalForAll", async ({ args }, { db, shown, time }) => {
  const key = {
    owner: getAddress(args.owner),
    collection: shown.address,
    operator: getAddress(args.operator),
  };
  if (!args.isApproved) return db.delete(approvalForAll, key);
  return db
    .insert(approvalForAll)
    .values({ ...key, since: time })
    .onConflictDoNothing();
});
