import { type Address, getAddress, type Hex, hexToBytes, toHex } from "viem";

export interface BatchRow {
  recipient: Address;
  name: string;
  level: number;
  quantity: number;
}

export interface MintedCard {
  id: bigint;
  owner: Address;
  name: string;
  level: number;
}

interface MintRow {
  to: Address;
  nameIndex: bigint;
  level: bigint;
  quantity: bigint;
}

/** The `names` and `rows` of `mintBatch`: each name once, and rows that point to them. */
export function encodeBatch(rows: readonly BatchRow[]): [names: string[], rows: MintRow[]] {
  const names = [...new Set(rows.map(({ name }) => name))];
  const mintRows = rows.map(({ recipient, name, level, quantity }) => ({
    to: recipient,
    nameIndex: BigInt(names.indexOf(name)),
    level: BigInt(level),
    quantity: BigInt(quantity),
  }));
  return [names, mintRows];
}

/** The cards in a `BatchMinted` event, in the order of the rows. */
export function decodeBatchMinted(event: { names: Hex; cards: readonly bigint[] }): MintedCard[] {
  const names = unpackNames(hexToBytes(event.names));
  return event.cards.map((word) => ({
    id: BigInt.asUintN(64, word >> 32n),
    owner: getAddress(toHex(word >> 96n, { size: 20 })),
    name: names[Number(BigInt.asUintN(16, word))] ?? "",
    level: Number(BigInt.asUintN(16, word >> 16n)),
  }));
}

function unpackNames(packed: Uint8Array): string[] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const names: string[] = [];
  for (let start = 0; start < packed.length;) {
    const end = start + 1 + (packed[start] ?? 0);
    names.push(decoder.decode(packed.subarray(start + 1, end)));
    start = end;
  }
  return names;
}
