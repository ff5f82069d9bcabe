// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DynamicBufferLib} from "solady/src/utils/DynamicBufferLib.sol";
import {LibBytes} from "solady/src/utils/LibBytes.sol";
import {ICardPacks} from "../interfaces/ICardPacks.sol";
import {Limits} from "../storage/Limits.sol";
import {PackCard} from "./PackTypes.sol";

/// @title A pack's odds as one string of bytes, to be kept as contract code
/// @dev The number of cards (2 bytes), a row for each, and then their names. A row has the sum of the weights
/// so far (6), the level (2), and the length of the names so far (2). In storage, a draw from a large set
/// would pay for a cold slot at each step of its search.
library Odds {
    using DynamicBufferLib for DynamicBufferLib.DynamicBuffer;

    uint256 private constant HEAD_BYTES = 2;
    uint256 private constant ROW_BYTES = 10;
    uint256 private constant MAX_BYTES = 24_575;

    function encode(PackCard[] calldata cards) internal pure returns (bytes memory table) {
        require(cards.length > 0, ICardPacks.EmptyOdds());
        DynamicBufferLib.DynamicBuffer memory rows;
        DynamicBufferLib.DynamicBuffer memory names;
        uint48 weights;
        for (uint256 i; i < cards.length; ++i) {
            PackCard calldata card = cards[i];
            Limits.checkName(card.name);
            require(card.weight > 0, ICardPacks.ZeroWeight(i));

            weights += card.weight;
            names.p(bytes(card.name));
            rows.p(abi.encodePacked(weights, Limits.toLevel(card.level), uint16(names.data.length)));
        }
        table = abi.encodePacked(uint16(cards.length), rows.data, names.data);
        // This also shows that no length above was cut short.
        require(table.length <= MAX_BYTES, ICardPacks.OddsTooLarge(table.length));
    }

    function count(bytes memory table) internal pure returns (uint256) {
        return uint16(bytes2(LibBytes.load(table, 0)));
    }

    function cardAt(bytes memory table, uint256 position) internal pure returns (PackCard memory) {
        uint256 names = HEAD_BYTES + count(table) * ROW_BYTES;
        uint80 row = _row(table, position);
        uint80 previous = position == 0 ? 0 : _row(table, position - 1);
        return
            PackCard({
                name: string(LibBytes.slice(table, names + uint16(previous), names + uint16(row))),
                level: uint16(row >> 16),
                weight: uint32((row >> 32) - (previous >> 32))
            });
    }

    /// @param seed Zero gives the commonest card every time.
    function draw(
        bytes memory table,
        bytes32 seed,
        uint256 cards
    ) internal pure returns (uint256[] memory picks) {
        picks = new uint256[](cards);
        uint256 fallbackPick = seed == 0 ? _commonest(table) : 0;
        for (uint256 i; i < cards; ++i)
            picks[i] = seed == 0 ? fallbackPick : _pick(table, uint256(keccak256(abi.encode(seed, i))));
    }

    function _pick(bytes memory table, uint256 random) private pure returns (uint256 low) {
        uint256 high = count(table) - 1;
        uint256 ticket = random % (_row(table, high) >> 32);
        while (low < high) {
            uint256 middle = (low + high) / 2;
            if (ticket < _row(table, middle) >> 32) high = middle;
            else low = middle + 1;
        }
    }

    function _commonest(bytes memory table) private pure returns (uint256 position) {
        PackCard memory best = cardAt(table, 0);
        for (uint256 i = 1; i < count(table); ++i) {
            PackCard memory card = cardAt(table, i);
            if (card.weight > best.weight || (card.weight == best.weight && card.level < best.level))
                (position, best) = (i, card);
        }
    }

    function _row(bytes memory table, uint256 position) private pure returns (uint80) {
        unchecked {
            return uint80(bytes10(LibBytes.load(table, HEAD_BYTES + position * ROW_BYTES)));
        }
    }
}
