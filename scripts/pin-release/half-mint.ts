import { writeFile } from "node:fs/promises";
import { createReader } from "#lib/chain/clients.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { localChain } from "#lib/chain/local.ts";
import { createControls } from "#runtime/chain/anvil.ts";
import type { Club } from "../../test/releases/fixture.ts";
import { startProxy } from "../../test/support/proxy.ts";
import type { Founding } from "./found-club.ts";

const ROWS = 40;
/** So low that these few rows take several batches. */
const GAS_LIMIT = 1_400_000n;

function writeSheet(): string {
  const rows = Array.from({ length: ROWS }, (_, row) => {
    const recipient = `0x${`${1000 + row}`.padEnd(40, "7")}`;
    return [recipient, row % 2 ? "Member" : "Équipage", 1 + (row % 3), 2].join();
  });
  return ["recipient,name,level,quantity", ...rows, ""].join("\n");
}

/** Mints a sheet through an endpoint that refuses every transaction after the first. */
export async function halfMint(founding: Founding, file: string): Promise<Club["sheet"]> {
  const { release, rpcUrl, collection } = founding;
  const controls = createControls(rpcUrl);
  const supply = {
    address: collection,
    abi: cardCollectionAbi,
    functionName: "totalSupply",
  } as const;
  const countCards = () => createReader(localChain, rpcUrl).readContract(supply);
  async function setGasLimit(gasLimit: bigint): Promise<void> {
    await controls.setBlockGasLimit({ gasLimit });
    await controls.mine({ blocks: 1 });
  }

  let sent = 0;
  const endpoint = await startProxy(rpcUrl, (body, forward) => {
    const { id, method } = JSON.parse(body);
    if (!method.startsWith("eth_sendRawTransaction") || ++sent === 1) return forward();
    return Response.json({ jsonrpc: "2.0", id, error: { code: -32602, message: "Cut off." } });
  });
  const [{ gasLimit }, before] = [await controls.getBlock(), await countCards()];
  await writeFile(file, writeSheet());
  await setGasLimit(GAS_LIMIT);
  const flags = ["--collection", collection, "--rpc-url", endpoint.url, "--yes"];
  await Promise.allSettled([release.keepsake("mint", file, ...flags, ...founding.flags)]);
  await endpoint.stop();
  await setGasLimit(gasLimit);

  const sheet = { cards: 2 * ROWS, minted: Number((await countCards()) - before) };
  if (sheet.minted > 0 && sheet.minted < sheet.cards) return sheet;
  throw new Error(`The sheet is not half finished: ${sheet.minted} of ${sheet.cards} are minted.`);
}
