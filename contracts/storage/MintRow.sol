// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Some cards of one name and level for one recipient. From the high bits: the recipient (160), the
/// quantity (64), the level (16), and a position in the batch's list of names (16).
/// @dev As an ABI-encoded struct, a row would cost about 700 gas more.
type MintRow is uint256;

using MintRowLib for MintRow global;

library MintRowLib {
    uint256 private constant _LEVEL_SHIFT = 16;
    uint256 private constant _QUANTITY_SHIFT = 32;
    uint256 private constant _QUANTITY_MASK = uint256(type(uint64).max) << _QUANTITY_SHIFT;
    uint256 private constant _RECIPIENT_SHIFT = 96;

    function recipient(MintRow row) internal pure returns (address) {
        return address(uint160(MintRow.unwrap(row) >> _RECIPIENT_SHIFT));
    }

    function quantity(MintRow row) internal pure returns (uint64) {
        return uint64(MintRow.unwrap(row) >> _QUANTITY_SHIFT);
    }

    function level(MintRow row) internal pure returns (uint16) {
        return uint16(MintRow.unwrap(row) >> _LEVEL_SHIFT);
    }

    function nameIndex(MintRow row) internal pure returns (uint16) {
        return uint16(MintRow.unwrap(row));
    }

    /// @dev One of the row's cards as `BatchMinted` lists it: the row, with the id in place of the quantity.
    function toCardWord(MintRow row, uint256 tokenId) internal pure returns (uint256) {
        return (MintRow.unwrap(row) & ~_QUANTITY_MASK) | (tokenId << _QUANTITY_SHIFT);
    }
}
