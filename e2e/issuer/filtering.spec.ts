import { getContract, zeroAddress } from "viem";
import { planFilterInRegistry } from "#lib/issuer/settings/actions/filter-in-registry.ts";
import { setRegistry } from "#lib/issuer/settings/actions/set-registry.ts";
import { OPENSEA_REGISTRY } from "#lib/issuer/settings/registry.ts";
import { operatorRegistryAbi } from "#lib/chain/generated/operator-registry.ts";
import { newIssuer } from "../../test/issuer/settings/issuer.ts";
import { installOutsideFilters, VALIDATOR } from "../../test/issuer/settings/outside-filters.ts";
import {
  confirm,
  expect,
  expectAccessible,
  panel,
  press,
  submit,
  test,
  transact,
  transactionDialog,
  transactWith,
} from "../support/index.ts";

const CHECK = "May this address move cards?";

test.beforeAll(({ chain }) => installOutsideFilters(chain.controls));

test("blocks by list and by validator, and says which refuses", async ({
  page,
  chain,
  read,
  open,
}) => {
  const market = chain.address(3);
  const answer = panel(page, CHECK).getByRole("status");
  await open("/filtering", 1);
  await submit(page, { "Address to check": market }, "Check");
  await expect(answer).toHaveText(/^Yes/);

  await transactWith(page, { "Address to block": market }, "Block");
  expect(await read.isOperatorBlocked([market])).toBe(true);
  await expect(answer).toHaveText(/^No\. The issuer has blocked/);
  await transact(panel(page, "Blocklist"), "Unblock");
  expect(await read.isOperatorBlocked([market])).toBe(false);

  await submit(page, { "Validator's address": market }, "Use this validator");
  await expect(transactionDialog(page)).toContainText("There is no contract at");
  await press(transactionDialog(page), "Cancel");
  await transactWith(page, { "Validator's address": VALIDATOR }, "Use this validator", "Use it");
  expect(await read.getTransferValidator()).toBe(VALIDATOR);
  await expect(answer).toHaveText(/^No\. The validator refused.*only owners may transfer/);
  await transact(panel(page, "Transfer validator"), "Turn off");
  expect(await read.getTransferValidator()).toBe(zeroAddress);
});

test("keeps a list in OpenSea's registry, and follows another's", async ({
  page,
  chain,
  collection,
  read,
  open,
}) => {
  const { client } = chain;
  const registry = getContract({
    address: OPENSEA_REGISTRY,
    abi: operatorRegistryAbi,
    client,
  }).read;
  const [market, rival] = [chain.address(3), chain.address(4)];
  const answer = panel(page, CHECK).getByRole("status");
  const entries = panel(page, "Registry").getByRole("listitem");

  // Another collection serves as the keeper of a list, and as a copy of this one's code.
  const keeper = await newIssuer(chain);
  const registration = { collection: keeper.collection, registry: OPENSEA_REGISTRY };
  await keeper.send(setRegistry(OPENSEA_REGISTRY));
  await keeper.send(planFilterInRegistry(registration, { operator: rival }, true));

  await open("/filtering", 1);
  await transact(page, "Use this registry", "Use it");
  expect(await read.operatorFilterRegistry()).toBe(OPENSEA_REGISTRY);

  await transactWith(page, { "Block one address": market }, "Block this address", "Block");
  expect(await registry.filteredOperators([collection])).toEqual([market]);

  await submit(page, { "Block every copy of a contract": market }, "Block this code");
  await expect(page.getByText("no code to block")).toBeVisible();
  await transactWith(
    page,
    { "Block every copy of a contract": collection },
    "Block this code",
    "Block",
  );
  await submit(page, { "Address to check": keeper.collection }, "Check");
  await expect(answer).toHaveText(/^No\. .*code/);
  await expectAccessible(page);

  await entries.filter({ hasText: "Every contract" }).getByRole("button").click();
  await confirm(page, "Unblock");
  expect(await registry.filteredCodeHashes([collection])).toEqual([]);
  await entries.filter({ hasText: "Demo account 3" }).getByRole("button").click();
  await confirm(page, "Unblock");
  expect(await registry.filteredOperators([collection])).toEqual([]);

  await transactWith(page, { "Follow another list": keeper.collection }, "Follow");
  expect(await registry.subscriptionOf([collection])).toBe(keeper.collection);
  await submit(page, { "Address to check": rival }, "Check");
  await expect(answer).toHaveText(/^No\. .*registry/);

  await transact(page, "Stop following");
  expect(await registry.subscriptionOf([collection])).toBe(zeroAddress);
  expect(await registry.filteredOperators([collection])).toEqual([rival]);

  await transact(panel(page, "Registry"), "Turn off");
  expect(await read.operatorFilterRegistry()).toBe(zeroAddress);
  await expect(answer).toHaveText(/^Yes/);
});
