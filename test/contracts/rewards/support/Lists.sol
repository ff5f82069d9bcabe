// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {vm} from "../../support/Vm.sol";

/// @notice What a list or a signature is made for.
struct Scope {
    uint256 chainId;
    address drops;
    address collection;
    uint256 dropId;
}

/// @notice Lists and links by the documented formats, with no help from the contract. The tree is a comb:
/// each entry joins the hash of all before it.
library Lists {
    function root(Scope memory scope, address[] memory entries) internal pure returns (bytes32) {
        return _hashOfFirst(scope, entries, entries.length);
    }

    function proof(
        Scope memory scope,
        address[] memory entries,
        uint256 index
    ) internal pure returns (bytes32[] memory path) {
        path = new bytes32[](entries.length - (index == 0 ? 1 : index));
        uint256 length;
        if (index > 0) path[length++] = _hashOfFirst(scope, entries, index);
        for (uint256 i = index + 1; i < entries.length; ++i) path[length++] = _leaf(scope, entries[i]);
    }

    function pack(address[] memory entries) internal pure returns (bytes memory packed) {
        for (uint256 i; i < entries.length; ++i) packed = abi.encodePacked(packed, entries[i]);
    }

    function sign(Scope memory scope, uint256 key, address recipient) internal pure returns (bytes memory) {
        bytes32 domain = keccak256(
            abi.encode(
                keccak256(
                    "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
                ),
                keccak256("Keepsake Drops"),
                keccak256("1"),
                scope.chainId,
                scope.drops
            )
        );
        bytes32 typeHash = keccak256("Claim(address collection,uint256 dropId,address recipient)");
        bytes32 claim = keccak256(abi.encode(typeHash, scope.collection, scope.dropId, recipient));
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(
            key,
            keccak256(abi.encodePacked("\x19\x01", domain, claim))
        );
        return abi.encodePacked(r, s, v);
    }

    function _hashOfFirst(
        Scope memory scope,
        address[] memory entries,
        uint256 count
    ) private pure returns (bytes32 hash) {
        hash = _leaf(scope, entries[0]);
        for (uint256 i = 1; i < count; ++i)
            hash = Hashes.commutativeKeccak256(hash, _leaf(scope, entries[i]));
    }

    function _leaf(Scope memory scope, address entry) private pure returns (bytes32) {
        return keccak256(abi.encode(keccak256(abi.encode(keccak256(abi.encode(scope)), entry))));
    }
}
