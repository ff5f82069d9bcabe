// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {CardFacts} from "../interfaces/ICardRenderer.sol";

/// @notice A card's name, or "Collection #id" if it has none.
/// @param collection The collection's name, which a picture may have shortened.
function titleOf(CardFacts memory card, string memory collection) pure returns (string memory) {
    if (bytes(card.name).length != 0) return card.name;
    return string.concat(collection, " #", LibString.toString(card.tokenId));
}
