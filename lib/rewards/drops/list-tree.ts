import { SimpleMerkleTree } from "@openzeppelin/merkle-tree";
import {
  type Address,
  concat,
  encodeAbiParameters,
  type Hex,
  keccak256,
  pad,
  parseAbiParameters,
} from "viem";
import { UserError } from "#lib/base/user-error.ts";
import type { Drop, DropRef } from "./drop.ts";

const SCOPE = parseAbiParameters("uint256, address, address, uint256");

export interface ListTree {
  root: Hex;
  proofOf: (entry: Address) => Hex[];
}

/**
 * The tree that `StandardMerkleTree` makes of `(bytes32 scope, address entry)`. Hashing the leaves
 * here spares its ABI coder, which takes most of the time for a long list.
 */
export function buildListTree(drop: DropRef, entries: readonly Address[]): ListTree {
  const { chainId, contract, collection, id } = drop;
  const scope = keccak256(
    encodeAbiParameters(SCOPE, [BigInt(chainId), contract, collection, BigInt(id)]),
  );
  const leafOf = (entry: Address): Hex => keccak256(keccak256(concat([scope, pad(entry)])));
  const tree = SimpleMerkleTree.of(entries.map(leafOf));
  return { root: tree.root as Hex, proofOf: (entry) => tree.getProof(leafOf(entry)) as Hex[] };
}

/** The proof for an entry of a drop's published list, once that list is known to match its root. */
export function proveEntry(drop: Drop, list: readonly Address[], entry: Address): Hex[] {
  const tree = buildListTree(drop, list);
  if (tree.root !== drop.listRoot) {
    throw new UserError(
      "The list that the issuer published is not the one this drop was created with, " +
        "so no claim can be made from it. Tell the issuer.",
    );
  }
  return tree.proofOf(entry);
}
