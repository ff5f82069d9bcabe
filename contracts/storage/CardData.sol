// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {NameRef} from "./NameStore.sol";

/// @notice What a card keeps in the 96 spare bits of its ownership slot, which a transfer writes anyway.
/// @dev From the low bits: the clock's start (40), the level (16), the name (39), and whether the holder is
/// someone other than the owner (1). The level is never zero and a burn leaves these bits alone, so they
/// are zero only for an id that was never minted.
type CardData is uint96;

using CardDataLib for CardData global;

library CardDataLib {
    uint96 private constant _CLOCK_MASK = type(uint40).max;
    uint96 private constant _LEVEL_SHIFT = 40;
    uint96 private constant _LEVEL_MASK = uint96(type(uint16).max) << _LEVEL_SHIFT;
    uint96 private constant _NAME_SHIFT = 56;
    uint96 private constant _HOLDER_APART = 1 << 95;

    /// @dev A card whose owner is its holder.
    function pack(NameRef name_, uint16 level_, uint40 start) internal pure returns (CardData) {
        return
            CardData.wrap(
                (uint96(NameRef.unwrap(name_)) << _NAME_SHIFT) | (uint96(level_) << _LEVEL_SHIFT) | start
            );
    }

    function wasMinted(CardData card) internal pure returns (bool) {
        return CardData.unwrap(card) != 0;
    }

    function heldSince(CardData card) internal pure returns (uint40) {
        return uint40(CardData.unwrap(card));
    }

    function level(CardData card) internal pure returns (uint16) {
        return uint16(CardData.unwrap(card) >> _LEVEL_SHIFT);
    }

    function name(CardData card) internal pure returns (NameRef) {
        return NameRef.wrap(uint40((CardData.unwrap(card) & ~_HOLDER_APART) >> _NAME_SHIFT));
    }

    function isHolderApart(CardData card) internal pure returns (bool) {
        return CardData.unwrap(card) & _HOLDER_APART != 0;
    }

    function withHeldSince(CardData card, uint40 start) internal pure returns (CardData) {
        return CardData.wrap((CardData.unwrap(card) & ~_CLOCK_MASK) | start);
    }

    function withLevel(CardData card, uint16 level_) internal pure returns (CardData) {
        return CardData.wrap((CardData.unwrap(card) & ~_LEVEL_MASK) | (uint96(level_) << _LEVEL_SHIFT));
    }

    function withHolderApart(CardData card, bool isApart) internal pure returns (CardData) {
        uint96 bits = CardData.unwrap(card);
        return CardData.wrap(isApart ? bits | _HOLDER_APART : bits & ~_HOLDER_APART);
    }
}
