import { type Address, getContractAddress, type PublicClient, zeroAddress } from "viem";
import { inChunks } from "#lib/base/in-chunks.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardFactoryAbi as abi } from "#lib/chain/generated/card-factory.ts";
import { readMany } from "#lib/collection/read-many.ts";
import { isShown } from "#lib/site/limits.ts";
import { factoriesOf, type SiteSettings } from "#lib/site/settings.ts";

type Site = Pick<SiteSettings, "deployment" | "onlyCollections" | "onlyCreators">;

const READS_AT_ONCE = 50;

/** A factory makes its clones at the addresses of its nonces, so this needs no logs and no index. */
async function collectionsOf(
  client: PublicClient,
  factory: Address,
  site: Site,
): Promise<Address[]> {
  const length = await client.getTransactionCount({ address: factory });
  const made = Array.from({ length }, (_, nonce) =>
    getContractAddress({ from: factory, nonce: BigInt(nonce) }),
  );
  const shown: Address[] = [];
  for (const addresses of inChunks(made, READS_AT_ONCE)) {
    const creators = await client.multicall({
      contracts: addresses.map(
        (address) =>
          ({ address: factory, abi, functionName: "creatorOf", args: [address] }) as const,
      ),
      allowFailure: false,
      deployless: true,
      batchSize: 0,
    });
    for (const [position, address] of addresses.entries()) {
      const creator = creators[position] ?? zeroAddress;
      if (creator !== zeroAddress && isShown(site, { address, creator })) shown.push(address);
    }
  }
  return shown;
}

function refusal(payer: Address, power: string): UserError {
  return new UserError(
    `The account of KEEPSAKE_SPONSOR_KEY, ${payer}, ${power}. The fee payer needs a key of its own, ` +
      "with no power over any collection.",
  );
}

/** The payer's key sits behind a public route, so it must be worth no more than its balance. */
export async function assertPowerless(
  client: PublicClient,
  site: Site,
  payer: Address,
): Promise<void> {
  if (site.onlyCreators?.includes(payer)) throw refusal(payer, "is named in --only-creators");
  for (const factory of factoriesOf(site.deployment)) {
    const collections = await collectionsOf(client, factory, site);
    const ask = <const Args>(args: Args) => collections.map((address) => ({ address, args }));
    const [owners, heirs, mints] = await Promise.all([
      readMany(client, "owner", ask([])),
      readMany(client, "pendingOwner", ask([])),
      readMany(client, "isMinter", ask([payer])),
    ]);
    for (const [position, collection] of collections.entries()) {
      const power =
        (owners[position] === payer && "owns") ||
        (heirs[position] === payer && "has been offered") ||
        (mints[position] && "is a minter of");
      if (power) throw refusal(payer, `${power} the collection ${collection}`);
    }
  }
}
