// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MintRow} from "../../../../contracts/storage/MintRow.sol";

/// @notice Builds the packed arguments of `mintBatch`.
library Batches {
    function row(
        address to,
        uint64 quantity,
        uint16 level,
        uint16 nameIndex
    ) internal pure returns (MintRow) {
        return MintRow.wrap(uint256(bytes32(abi.encodePacked(to, quantity, level, nameIndex))));
    }

    function only(MintRow single) internal pure returns (MintRow[] memory rows) {
        rows = new MintRow[](1);
        rows[0] = single;
    }

    function name(string memory text) internal pure returns (bytes memory) {
        return abi.encodePacked(uint8(bytes(text).length), text);
    }
}
