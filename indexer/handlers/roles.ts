import { collection, member, whitelistChange } from "ponder:schema";
import { type Address, getAddress } from "viem";
import type { Role } from "#lib/site/index/types.ts";
import { onCollection, type Scene } from "./common.ts";

onCollection("MinterSet", ({ args }, scene) =>
  setRole(scene, "minter", args.account, args.isMinter),
);

onCollection("OperatorBlockedSet", ({ args }, scene) =>
  setRole(scene, "blocked", args.operator, args.blocked),
);

onCollection("HoldingTimeWhitelistSet", async ({ id, args }, scene) => {
  const { db, shown, time } = scene;
  await setRole(scene, "whitelisted", args.account, args.ignoreReset);
  await db.update(collection, { address: shown.address }).set({ hasHadWhitelist: true });
  await db.insert(whitelistChange).values({
    event: id,
    collection: shown.address,
    address: getAddress(args.account),
    time,
    isWhitelisted: args.ignoreReset,
  });
});

async function setRole(scene: Scene, role: Role, account: Address, has: boolean): Promise<unknown> {
  const key = { collection: scene.shown.address, role, address: getAddress(account) };
  if (!has) return scene.db.delete(member, key);
  return scene.db
    .insert(member)
    .values({ ...key, since: scene.time })
    .onConflictDoNothing();
}
