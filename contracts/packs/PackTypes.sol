// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DropTerms} from "../drops/DropTypes.sol";

/// @dev The most cards in a pack, and in one opening. So many are minted in well under a transaction's gas.
uint256 constant MAX_CARDS = 100;

/// @notice A card that may come out of a pack. Each draw gives it with a chance of its weight over all weights.
struct PackCard {
    string name;
    uint16 level;
    uint32 weight;
}

/// @notice A kind of pack. Those still sealed are `issued - opened`.
/// @param issued Leaves out those that were burned unopened.
/// @param table The contract whose code holds the odds. Read them with `oddsOf`.
struct Pack {
    address table;
    uint8 cardsPerPack;
    uint40 issued;
    uint40 opened;
    string name;
}

/// @notice How many packs `to` is to have had on one occasion, in all.
struct Gift {
    address to;
    uint256 amount;
}

/// @notice The latest sale of a kind of pack.
/// @param issuer The collection's owner when the sale began.
/// @param number Counts the kind's sales from 1. Zero if it never had one.
/// @param terms Those of an open drop with no name. They count and price packs.
struct Sale {
    address issuer;
    uint32 number;
    uint32 sold;
    bool isClosed;
    DropTerms terms;
}

enum OpeningStage {
    // The packs are burned, and the block's hash has not been read.
    Opened,
    // The draw is fixed, and the cards are not minted.
    Drawn,
    Revealed
}

// It fills one slot: the linter takes an enum for a whole word.
// solhint-disable gas-struct-packing

/// @notice Some packs of one kind that were opened together.
/// @param blockNumber The block in which it reached its stage, as the chain's own nodes number it.
struct Opening {
    address opener;
    uint32 packId;
    uint8 amount;
    OpeningStage stage;
    uint48 blockNumber;
}
