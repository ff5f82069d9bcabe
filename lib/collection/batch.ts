import {
  type Address,
  concatHex,
  encodePacked,
  getAddress,
  type Hex,
  hexToBigInt,
  hexToBytes,
  size,
  stringToHex,
  toHex,
} from "viem";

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

/** The `names` and `rows` of `mintBatch`. Throws for a value that its field has no room for. */
export function encodeBatch(rows: readonly BatchRow[]): [names: Hex, rows: bigint[]] {
  const names = [...new Set(rows.map(({ name }) => name))];
  const words = rows.map(({ recipient, name, level, quantity }) =>
    encodePacked(
      ["address", "uint64", "uint16", "uint16"],
      [recipient, BigInt(quantity), level, names.indexOf(name)],
    ),
  );
  return [concatHex(names.map(packName)), words.map((word) => hexToBigInt(word))];
}

/** The rows that `encodeBatch` was given. */
export function decodeBatch(packedNames: Hex, words: readonly bigint[]): BatchRow[] {
  return unpackWords(packedNames, words).map(({ address, number, name, level }) => {
    return { recipient: address, name, level, quantity: Number(number) };
  });
}

/** The cards in a `BatchMinted` event, in the order of the rows. */
export function decodeBatchMinted(event: { names: Hex; cards: readonly bigint[] }): MintedCard[] {
  return unpackWords(event.names, event.cards).map(({ address, number, name, level }) => {
    return { id: number, owner: address, name, level };
  });
}

/** A row and a minted card share a layout. `number` is the one's quantity, and the other's id. */
function unpackWords(packedNames: Hex, words: readonly bigint[]) {
  const names = unpackNames(hexToBytes(packedNames));
  return words.map((word) => ({
    address: getAddress(toHex(word >> 96n, { size: 20 })),
    number: BigInt.asUintN(64, word >> 32n),
    name: names[Number(BigInt.asUintN(16, word))] ?? "",
    level: Number(BigInt.asUintN(16, word >> 16n)),
  }));
}

function packName(name: string): Hex {
  const bytes = stringToHex(name);
  return encodePacked(["uint8", "bytes"], [size(bytes), bytes]);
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
